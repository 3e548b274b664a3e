#include "programs/completion.h"

#include <algorithm>
#include <set>

namespace circlet {
namespace {

// Beyond this, one count serves all atoms of a head, so that the size stays linear.
constexpr size_t kLongestShiftedHead = 3;
constexpr int kNoLoop = -1;

class Completer {
 public:
  Completer(const Program& program, Definitions& definitions, Problem& problem)
      : program_(program),
        definitions_(definitions),
        problem_(problem),
        supports_(program.atoms.size()),
        places_(program.atoms.size()) {}

  Completion run() {
    problem_.roles.assign(program_.atoms.size(), Role::Hidden);
    for (const Program::Rule& rule : program_.rules) add(rule);
    std::vector<Loops::Gate> gates = definitions_.takeGates();
    for (Var atom = 0; atom < sizeOf(supports_); ++atom) requireRule(atom, gates);
    problem_.loops = Loops(std::move(gates), problem_.variableCount());
    const std::vector<int> loopOf = stateLoops();
    placeLoops(loopOf);
    findHeadCycle(loopOf);
    return std::move(completion_);
  }

 private:
  void add(const Program::Rule& rule) {
    const int statement = problem_.addStatement({.span = rule.span});
    if (rule.head.empty()) {
      if (!rule.isChoice) definitions_.deny(rule.body, Lit(), statement);
      return;
    }
    const Lit body = definitions_.of(rule.body);
    Lits heads;
    for (const Var atom : rule.head) {
      heads.push_back(Lit::of(atom));
      if (supports_[atom].empty()) places_[atom] = rule.span;
    }
    if (rule.isChoice) {
      for (const Var atom : rule.head) supports_[atom].push_back(body);
      return;
    }
    supportOneOf(heads, body);
    if (body.exists()) heads.push_back(~body);
    problem_.constraints.add({.lits = heads, .statement = statement});
  }

  void supportOneOf(const Lits& heads, Lit body) {
    if (heads.size() > kLongestShiftedHead) {
      const Lit atMostOne =
          definitions_.of({negated(heads), std::vector<Weight>(heads.size(), 1), sizeOf(heads) - 1});
      for (const Lit head : heads)
        supports_[head.var()].push_back(definitions_.conjunction({body, atMostOne}));
      return;
    }
    for (const Lit head : heads) {
      Lits alone = negated(heads);
      std::replace(alone.begin(), alone.end(), ~head, body);
      supports_[head.var()].push_back(definitions_.conjunction(alone));
    }
  }

  void requireRule(Var atom, std::vector<Loops::Gate>& gates) {
    const Lits& supports = supports_[atom];
    const Program::AtomFacts& facts = program_.atoms[atom];
    if (std::find(supports.begin(), supports.end(), Lit()) != supports.end()) return;
    if (facts.isFree) return;
    Lits clause = supports;
    clause.push_back(~Lit::of(atom));
    problem_.constraints.add({.lits = clause,
                              .statement = problem_.addStatement(
                                  {.span = supports.empty() ? facts.firstMention : places_[atom]})});
    completion_.needingRules.push_back(atom);
    Loops::Gate& gate = gates.emplace_back(Loops::Gate{atom, 1, {}});
    for (const Lit support : supports) gate.inputs.push_back({support});
  }

  // Gives each atom's loop. Every cycle passes through an atom, so the gates of bodies need no statement.
  std::vector<int> stateLoops() {
    std::vector<int> loopOf(supports_.size(), kNoLoop);
    std::unordered_map<int, int> numbers;
    const int firstStatement = sizeOf(problem_.statements);
    for (int index = 0; index < sizeOf(problem_.loops.gates()); ++index) {
      const Loops::Gate& gate = problem_.loops.gates()[index];
      if (gate.head >= sizeOf(supports_)) continue;
      const auto [entry, isNew] = numbers.try_emplace(gate.loop, sizeOf(numbers));
      if (isNew) {
        problem_.addStatement({});
        completion_.loops.emplace_back();
      }
      loopOf[gate.head] = entry->second;
      completion_.loops[entry->second].push_back(gate.head);
      problem_.loops.setStatement(index, firstStatement + entry->second);
    }
    return loopOf;
  }

  // Each at a rule that is on it.
  void placeLoops(const std::vector<int>& loopOf) {
    const auto statements = std::span(problem_.statements).last(completion_.loops.size());
    for (const Program::Rule& rule : program_.rules) {
      std::set<int> inBody;
      for (const Lit lit : rule.body.lits) {
        if (lit.positive() && loopOf[lit.var()] != kNoLoop) inBody.insert(loopOf[lit.var()]);
      }
      for (const Var atom : rule.head) {
        if (inBody.contains(loopOf[atom])) statements[loopOf[atom]].span = rule.span;
      }
    }
  }

  void findHeadCycle(const std::vector<int>& loopOf) {
    for (int index = 0; index < sizeOf(program_.rules) && !completion_.headCycle; ++index) {
      if (program_.rules[index].isChoice) continue;
      std::map<int, Var> byLoop;
      for (const Var atom : program_.rules[index].head) {
        if (loopOf[atom] == kNoLoop) continue;
        const auto [entry, isNew] = byLoop.try_emplace(loopOf[atom], atom);
        if (!isNew) completion_.headCycle = HeadCycle{index, entry->second, atom};
      }
    }
  }

  const Program& program_;
  Definitions& definitions_;
  Problem& problem_;
  std::vector<Lits> supports_;  // by atom
  std::vector<Span> places_;    // by atom: its first rule
  Completion completion_;
};

}  // namespace

Completion complete(const Program& program, Definitions& definitions, Problem& problem) {
  return Completer(program, definitions, problem).run();
}

}  // namespace circlet
