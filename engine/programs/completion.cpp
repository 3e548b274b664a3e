#include "programs/completion.h"

#include <algorithm>
#include <set>

#include "logic/graph.h"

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
        foundations_(program.atoms.size()),
        places_(program.atoms.size()) {}

  Completion run() {
    problem_.roles.assign(program_.atoms.size(), Role::Hidden);
    findHeadCycles();
    for (const Program::Rule& rule : program_.rules) add(rule);
    std::vector<Loops::Gate> gates = definitions_.takeGates();
    for (Var atom = 0; atom < sizeOf(supports_); ++atom) requireRule(atom, gates);
    problem_.loops = Loops(std::move(gates), problem_.variableCount());
    const std::vector<int> loopOf = stateLoops();
    placeLoops(loopOf);
    stateHeadCycles();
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
    noteOnHeadCycle(rule, body);
    rule.isChoice ? supportEach(heads, body) : supportOneOf(heads, body);
    for (const Var atom : rule.head) foundations_[atom].push_back(supports_[atom].back());
    if (rule.isChoice) return;
    foundOnHeadCycle(rule, body);
    if (body.exists()) heads.push_back(~body);
    problem_.constraints.add({.lits = heads, .statement = statement});
  }

  void supportEach(const Lits& heads, Lit body) {
    for (const Lit head : heads) supports_[head.var()].push_back(body);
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
    const Lits& inputs = foundations_[atom];
    if (std::find(inputs.begin(), inputs.end(), Lit()) != inputs.end()) return;
    Loops::Gate& gate = gates.emplace_back(Loops::Gate{atom, 1, {}});
    for (const Lit input : inputs) gate.inputs.push_back({input});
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

  // Rules are nodes too, so that the graph's size stays linear.
  void findHeadCycles() {
    const auto isDisjunction = [](const Program::Rule& rule) {
      return !rule.isChoice && rule.head.size() > 1;
    };
    if (std::none_of(program_.rules.begin(), program_.rules.end(), isDisjunction)) return;
    Graph graph(program_.atoms.size());
    for (const Program::Rule& rule : program_.rules) {
      for (const Var atom : rule.head) {
        if (!program_.atoms[atom].isFree) graph[atom].push_back(sizeOf(graph));
      }
      graph.emplace_back();
      for (const Lit lit : rule.body.lits) {
        if (lit.positive()) graph.back().push_back(lit.var());
      }
    }
    components_ = strongComponents(graph);
    for (const Program::Rule& rule : program_.rules) {
      std::set<int> seen;
      for (const Var atom : rule.head) {
        if (!rule.isChoice && !seen.insert(components_[atom]).second) cyclic_.insert(components_[atom]);
      }
    }
  }

  bool isOnHeadCycle(Var atom) const { return !cyclic_.empty() && cyclic_.contains(components_[atom]); }

  void noteOnHeadCycle(const Program::Rule& rule, Lit body) {
    const auto isOnCycle = [&](Var atom) { return isOnHeadCycle(atom); };
    if (std::none_of(rule.head.begin(), rule.head.end(), isOnCycle)) return;
    if (cycles_.rules.empty() || rule.head.size() > 1) cyclePlace_ = rule.span;
    // A sum that always holds is no body, and one without terms never holds.
    Loops::HeadCycles::Rule noted{rule.head, body, {}, {}, rule.body.bound.value_or(0)};
    if (body.exists()) {
      noted.body = rule.body.lits.empty() ? Lits(1, body) : rule.body.lits;
      noted.weights = rule.body.weights;
    }
    if (!rule.isChoice) return cycles_.rules.push_back(std::move(noted));
    for (const Var atom : rule.head) {
      noted.head.assign(1, atom);
      if (isOnCycle(atom)) cycles_.rules.push_back(noted);
    }
  }

  // There, only the atoms of the head that are off the loop keep a rule from founding.
  void foundOnHeadCycle(const Program::Rule& rule, Lit body) {
    std::map<int, Lit> inputs;  // by component
    for (const Var atom : rule.head) {
      if (!isOnHeadCycle(atom)) continue;
      const auto [entry, isNew] = inputs.try_emplace(components_[atom]);
      if (isNew) {
        Lits conditions(1, body);
        for (const Var other : rule.head) {
          if (components_[other] != components_[atom]) conditions.push_back(~Lit::of(other));
        }
        entry->second = definitions_.conjunction(conditions);
      }
      foundations_[atom].back() = entry->second;
    }
  }

  void stateHeadCycles() {
    for (Var atom = 0; atom < sizeOf(supports_); ++atom) {
      if (isOnHeadCycle(atom)) cycles_.atoms.push_back(atom);
    }
    if (cycles_.atoms.empty()) return;
    cycles_.statement = problem_.addStatement({.span = cyclePlace_});
    completion_.loops.push_back(cycles_.atoms);
    problem_.loops.setHeadCycles(std::move(cycles_));
  }

  const Program& program_;
  Definitions& definitions_;
  Problem& problem_;
  std::vector<Lits> supports_;     // by atom
  std::vector<Lits> foundations_;  // by atom: the same, but for head cycles
  std::vector<Span> places_;       // by atom: its first rule
  std::vector<int> components_;    // by atom, if there is a disjunction
  std::set<int> cyclic_;           // the components with a head cycle
  Loops::HeadCycles cycles_;
  Span cyclePlace_;
  Completion completion_;
};

}  // namespace

Completion complete(const Program& program, Definitions& definitions, Problem& problem) {
  return Completer(program, definitions, problem).run();
}

}  // namespace circlet
