// Random ground programs, as aspif, with their answer sets worked out from the definition.
// Nothing here uses the engine.
#pragma once

#include "random_theory.h"

namespace circlet::test {

// Atoms are numbered from 1, and a set of them has bit i for atom i + 1.
struct RandomProgram {
  struct Term {
    int literal;
    int weight;
  };

  struct Rule {
    bool isChoice = false;
    unsigned head = 0;
    std::vector<Term> body;
    int bound = 0;
  };

  struct Member {
    int literal;
    int level;  // the highest matters most
    int weight;
  };

  int atomCount;
  unsigned shown = 0;
  bool hasExternalInHead = false;
  std::vector<Rule> rules;
  std::vector<Member> members;
  std::vector<std::string> patterns;
  std::string text = "asp 1 0 0\n";

  // From this seed on, half of the rules are disjunctions.
  static constexpr int kFirstDisjunctiveSeed = 6000;

  explicit RandomProgram(int seed) : random_(seed), isDisjunctive_(seed >= kFirstDisjunctiveSeed) {
    atomCount = random_.between(2, kMostAtoms);
    for (int left = random_.between(atomCount, 2 * atomCount + 1); left > 0; --left) addRule();
    for (int atom = 1; atom <= atomCount; ++atom) {
      if (random_.oneIn(4)) continue;
      shown |= bit(atom);
      line({4, 1}, " " + atomName(atom - 1) + " 1 " + std::to_string(atom));
    }
    if (random_.oneIn(2)) addExternal();
    if (random_.oneIn(10)) {
      const int assumed = literal(2);
      rules.push_back({false, 0, {{-assumed, 1}}, 1});
      line({6, 1, assumed});
    }
    addMembers(seed % 4);
    text += "0\n";
  }

  static unsigned bit(int literal) { return 1U << (std::abs(literal) - 1); }
  static bool holds(int literal, unsigned atoms) { return ((atoms & bit(literal)) != 0) == (literal > 0); }

  // Those that are models, and have no proper subset that is a model of their reduct.
  std::vector<unsigned> answerSets() const {
    std::vector<unsigned> sets;
    for (unsigned atoms = 0; atoms < 1U << atomCount; ++atoms) {
      bool isStable = satisfiesReduct(atoms, atoms);
      for (unsigned subset = atoms; isStable && subset > 0;)
        isStable = !satisfiesReduct(subset = (subset - 1) & atoms, atoms);
      if (isStable) sets.push_back(atoms);
    }
    return sets;
  }

  unsigned membersIn(unsigned atoms) const {
    unsigned bits = 0;
    for (int index = 0; index < sizeOf(members); ++index)
      bits |= holds(members[index].literal, atoms) ? 1U << index : 0;
    return bits;
  }

  bool beats(unsigned a, unsigned b) const {
    for (int level = 1; level >= 0; --level) {
      unsigned here = 0;
      for (int index = 0; index < sizeOf(members); ++index)
        here |= members[index].level == level ? 1U << index : 0;
      if (((membersIn(a) ^ membersIn(b)) & here) != 0) return (membersIn(a) & ~membersIn(b) & here) == 0;
    }
    return false;
  }

  bool hasHeadCycle() const {
    std::vector<unsigned> reach(atomCount);
    for (int round = 0; round < atomCount; ++round) {
      for (const Rule& rule : rules) {
        for (const int atom : membersOf(rule.head, 0)) {
          for (const Term term : rule.body)
            reach[atom] |= term.literal > 0 ? bit(term.literal) | reach[term.literal - 1] : 0;
        }
      }
    }
    return std::any_of(rules.begin(), rules.end(), [&](const Rule& rule) {
      const std::vector<int> head = membersOf(rule.isChoice ? 0 : rule.head, 0);
      return std::any_of(head.begin(), head.end(), [&](int a) {
        return std::any_of(head.begin(), head.end(),
                           [&](int b) { return a != b && (reach[a] >> b & reach[b] >> a & 1) != 0; });
      });
    });
  }

 private:
  static bool fires(const Rule& rule, unsigned subset, unsigned model) {
    int sum = 0;
    for (const Term term : rule.body)
      sum += holds(term.literal, term.literal > 0 ? subset : model) ? term.weight : 0;
    return sum >= rule.bound;
  }

  bool satisfiesReduct(unsigned subset, unsigned model) const {
    return std::all_of(rules.begin(), rules.end(), [&](const Rule& rule) {
      return !fires(rule, subset, model) ||
             (rule.isChoice ? (rule.head & model & ~subset) == 0 : (rule.head & subset) != 0);
    });
  }

  int literal(int oneNegativeIn) {
    const int atom = random_.between(1, atomCount);
    return random_.oneIn(oneNegativeIn) ? -atom : atom;
  }

  void line(const std::vector<int>& numbers, const std::string& rest = {}) {
    for (size_t index = 0; index < numbers.size(); ++index)
      text += (index > 0 ? " " : "") + std::to_string(numbers[index]);
    text += rest + "\n";
  }

  void addRule() {
    Rule& rule = rules.emplace_back();
    rule.isChoice = random_.oneIn(isDisjunctive_ ? 8 : 3);
    const int kind = random_.below(isDisjunctive_ ? 7 : 16);
    const int heads = kind == 0 ? 0 : kind == 1 ? 5 : kind < 4 ? 2 : 1;
    std::vector<int> numbers{1, rule.isChoice ? 1 : 0, heads};
    for (int left = heads; left > 0; --left)
      rule.head |= bit(numbers.emplace_back(random_.between(1, atomCount)));
    const bool weighted = random_.oneIn(4);
    const int length = weighted ? random_.below(5) : random_.between(rule.isChoice || heads > 1 ? 0 : 1, 2);
    rule.bound = weighted ? random_.below(2 * length + 2) : length;
    numbers.push_back(weighted ? 1 : 0);
    if (weighted) numbers.push_back(rule.bound);
    numbers.push_back(length);
    for (int left = length; left > 0; --left) {
      rule.body.push_back({numbers.emplace_back(literal(4)), 1});
      if (weighted) numbers.push_back(rule.body.back().weight = random_.below(4));
    }
    line(numbers);
  }

  // Whether its body can hold without the atom's own help. clasp may overlook that it cannot, in a sum
  // with a literal and its opposite.
  bool mayDerive(const Rule& rule, int atom) const {
    const bool needsOtherHead = !rule.isChoice && rule.bound > 0 && rule.body.size() == 1 &&
                                rule.body[0].literal > 0 && (rule.head & bit(rule.body[0].literal)) != 0;
    if ((rule.head & bit(atom)) == 0 || needsOtherHead) return false;
    for (const Term term : rule.body) {
      const auto isOpposite = [&](Term other) { return other.literal == -term.literal; };
      if ((rule.body.size() > 2 || term.literal == atom) &&
          std::any_of(rule.body.begin(), rule.body.end(), isOpposite))
        return true;
    }
    for (unsigned model = 0; model < 1U << atomCount; ++model) {
      if (holds(atom, model) && fires(rule, model & ~bit(atom), model)) return true;
    }
    return false;
  }

  // "a :- a", "a :- not a", "a :- b, not b", "a :- 2 { b }" or "a | b :- b", or the same as a choice.
  void addIdleRule(int atom) {
    const int other = random_.between(1, atomCount);
    const int kind = random_.below(5);
    Rule& rule = rules.emplace_back();
    rule.isChoice = kind < 4 && random_.oneIn(3);
    rule.head = bit(atom) | (kind == 4 ? bit(other) : 0);
    rule.body = {{kind == 0 ? atom : kind == 1 ? -atom : other, 1}};
    if (kind == 2) rule.body.push_back({-other, 1});
    rule.bound = kind == 2 || kind == 3 ? 2 : 1;
    std::vector<int> numbers{1, rule.isChoice ? 1 : 0, std::popcount(rule.head)};
    for (const int head : membersOf(rule.head, 1)) numbers.push_back(head);
    numbers.insert(numbers.end(), {1, rule.bound, sizeOf(rule.body)});
    for (const Term term : rule.body) numbers.insert(numbers.end(), {term.literal, term.weight});
    line(numbers);
  }

  // An atom is external if none of its rules could derive it, and is not if one does in some answer set.
  // Between the two, clasp goes by the order of the rules, so that is left to the comparison with clasp.
  void addExternal() {
    const int atom = random_.between(1, atomCount);
    const int value = random_.below(4);
    if (random_.oneIn(2)) addIdleRule(atom);
    const bool isIdle =
        std::none_of(rules.begin(), rules.end(), [&](const Rule& rule) { return mayDerive(rule, atom); });
    const std::vector<unsigned> sets = answerSets();
    if (!isIdle && std::none_of(sets.begin(), sets.end(), [&](unsigned set) { return holds(atom, set); }))
      return;
    line({5, atom, value});
    if (!isIdle || value >= 2) return;
    hasExternalInHead = std::any_of(rules.begin(), rules.end(),
                                    [&](const Rule& rule) { return (rule.head & bit(atom)) != 0; });
    rules.push_back({value == 0, bit(atom), {}, 0});
  }

  // By patterns, by costs, by heuristics, or none.
  void addMembers(int way) {
    for (int atom = 1; atom <= atomCount; ++atom) {
      if (way == 0 && (shown & bit(atom)) != 0 && !random_.oneIn(3)) {
        patterns.push_back(atomName(atom - 1));
        members.push_back({atom, 0, 1});
      }
      for (const int signedAtom : {atom, -atom}) {
        if (way != 1 || !random_.oneIn(signedAtom > 0 ? 2 : 5)) continue;
        const Member member =
            members.emplace_back(Member{signedAtom, random_.oneIn(4) ? 1 : 0, random_.between(1, 5)});
        const int sign = random_.oneIn(3) ? -1 : 1;
        line({2, member.level, 1, sign * signedAtom, sign * member.weight});
      }
      if (way == 2 && random_.oneIn(2)) {
        members.push_back({random_.oneIn(4) ? -atom : atom, 0, 1});
        line({7, members.back().literal > 0 ? 5 : 4, atom, random_.between(1, 3), 0, 0});
      }
    }
  }

  Random random_;
  bool isDisjunctive_;
};

}  // namespace circlet::test
