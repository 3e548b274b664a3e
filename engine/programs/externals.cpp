#include "programs/externals.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace circlet {
namespace {

// A body as a sum that must reach its bound, without the literals that are known.
struct OpenBody {
  std::map<Lit, Weight> terms;
  Weight bound = 0;

  bool operator<(const OpenBody& other) const {
    return std::tie(bound, terms) < std::tie(other.bound, other.terms);
  }

  Weight weightOf(Lit lit) const {
    const auto term = terms.find(lit);
    return term == terms.end() ? 0 : term->second;
  }
  Weight mostOf(Var atom) const { return std::max(weightOf(Lit::of(atom)), weightOf(~Lit::of(atom))); }

  Weight total() const {
    Weight sum = 0;
    for (const auto& term : terms) sum += term.second;
    return sum;
  }

  // Of a literal and its opposite, only one counts.
  Weight most() const {
    Weight sum = 0;
    for (const auto& [lit, weight] : terms)
      sum += lit.positive() || !terms.contains(~lit) ? mostOf(lit.var()) : 0;
    return sum;
  }

  // So that equal bodies look alike: a sum that needs all its literals is a conjunction.
  void normalise() {
    if (bound <= 0) {
      *this = {};
      return;
    }
    for (auto& term : terms) term.second = std::min(term.second, bound);
    const Weight slack = total() - bound;
    if (slack < 0 || std::any_of(terms.begin(), terms.end(), [&](auto term) { return term.second <= slack; }))
      return;
    for (auto& term : terms) term.second = 1;
    bound = sizeOf(terms);
  }
};

// Counts the rules so far that may derive each atom.
class Supports {
 public:
  explicit Supports(const Program& program) : atoms_(program.atoms.size()) {}

  bool has(Var atom) const { return atoms_[atom].supports > 0; }
  void declare(Var atom) { atoms_[atom].isWatched = true; }

  void add(const Program::Rule& rule) {
    const OpenBody body = opened(rule.body);
    if (body.most() < body.bound) return;
    const Weight slack = body.total() - body.bound;
    std::vector<Var> head;
    for (const Var atom : rule.head) {
      if (atoms_[atom].known == Known::False) continue;
      const bool isSatisfied = atoms_[atom].known == Known::Fact || body.weightOf(Lit::of(atom)) > slack;
      if (isSatisfied && !rule.isChoice) return;
      if (!isSatisfied && body.weightOf(~Lit::of(atom)) <= slack) head.push_back(atom);
    }
    if (head.empty() && rule.isChoice) return;
    if (!head.empty() || body.terms.size() > 1) {
      for (const auto& term : body.terms) atoms_[term.first.var()].isWatched = true;
    }
    if (head.empty()) return deny(body);
    if (bodies_[body].isDenied) return;
    if (!rule.isChoice && head.size() > 1) return addDisjunction(head);
    if (!rule.isChoice && body.terms.empty()) return addFact(head[0]);
    // Unless it has a choice, clasp writes a sum out as conjunctions, and simplifies each.
    if (!rule.isChoice && body.most() - body.mostOf(head[0]) < body.bound) return;
    for (const Var atom : head) ++atoms_[atom].supports;
    std::vector<Var>& supported = bodies_[body].supported;
    supported.insert(supported.end(), head.begin(), head.end());
  }

 private:
  // A required atom must be true, but has yet to be derived.
  enum class Known : uint8_t { Nothing, Fact, Required, False };

  struct AtomState {
    Known known = Known::Nothing;
    bool isWatched = false;  // it is external, or in a body
    int supports = 0;
    std::vector<int> disjunctions;
  };

  struct BodyState {
    std::vector<Var> supported;  // a disjunction keeps its support, even if a constraint denies the body
    bool isDenied = false;
  };

  void addDisjunction(const std::vector<Var>& head) {
    for (const Var atom : head) {
      ++atoms_[atom].supports;
      atoms_[atom].disjunctions.push_back(sizeOf(disjunctions_));
    }
    disjunctions_.push_back(head);
  }

  // It satisfies the disjunctions that have it. Of a watched atom, clasp sees that too late to matter.
  void addFact(Var fact) {
    atoms_[fact].known = Known::Fact;
    ++atoms_[fact].supports;
    if (atoms_[fact].isWatched) return;
    for (const int disjunction : atoms_[fact].disjunctions) {
      for (const Var atom : std::exchange(disjunctions_[disjunction], {})) --atoms_[atom].supports;
    }
  }

  OpenBody opened(const Program::Body& given) const {
    OpenBody body{{}, given.bound.value_or(sizeOf(given.lits))};
    for (int index = 0; index < sizeOf(given.lits); ++index) {
      const Lit lit = given.lits[index];
      const Weight weight = given.bound ? given.weights[index] : 1;
      const Known known = atoms_[lit.var()].known;
      if (known == (lit.positive() ? Known::Fact : Known::False)) {
        body.bound -= weight;
      } else if (known == Known::Nothing || (known == Known::Required && lit.positive())) {
        body.terms[lit] += weight;
      }
    }
    body.normalise();
    return body;
  }

  void deny(const OpenBody& body) {
    BodyState& state = bodies_[body];
    state.isDenied = true;
    for (const Var atom : std::exchange(state.supported, {})) --atoms_[atom].supports;
    for (const auto& [lit, weight] : body.terms) {
      if (weight >= body.bound) atoms_[lit.var()].known = lit.positive() ? Known::False : Known::Required;
    }
  }

  std::vector<AtomState> atoms_;
  std::map<OpenBody, BodyState> bodies_;
  std::vector<std::vector<Var>> disjunctions_;
};

bool someHeadHasOne(const Program& program, std::span<const External> externals) {
  std::vector<bool> isExternal(program.atoms.size());
  for (const External& external : externals) isExternal[external.atom] = true;
  return std::any_of(program.rules.begin(), program.rules.end(), [&](const Program::Rule& rule) {
    return std::any_of(rule.head.begin(), rule.head.end(), [&](Var atom) { return isExternal[atom]; });
  });
}

}  // namespace

std::vector<External> externalsInForce(const Program& program, std::span<const External> declared) {
  // Few programs have an external in a head, and the others are spared the work.
  const int ruleCount = someHeadHasOne(program, declared) ? sizeOf(program.rules) : 0;
  Supports supports(program);
  int added = 0;
  const auto addRulesUpTo = [&](int end) {
    for (; added < std::min(end, ruleCount); ++added) supports.add(program.rules[added]);
  };

  std::map<Var, External> latest;
  for (const External& external : declared) {
    addRulesUpTo(external.rulesBefore);
    if (supports.has(external.atom)) continue;
    supports.declare(external.atom);
    External& entry = latest.try_emplace(external.atom, external).first->second;
    if (entry.value != External::Value::Released) entry = external;
  }
  addRulesUpTo(ruleCount);

  std::vector<External> inForce;
  for (const auto& [atom, external] : latest) {
    if (!supports.has(atom)) inForce.push_back(external);
  }
  return inForce;
}

}  // namespace circlet
