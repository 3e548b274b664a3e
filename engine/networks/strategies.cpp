#include "networks/strategies.h"

#include <algorithm>

#include "networks/feedback.h"

namespace circlet {
namespace {

// The formula that gives a node this sign. In Kleene's logic, "f is false" is "not f is true".
std::optional<Formula> supportOf(const Network& network, const Scenario& scenario, Lit signedNode) {
  const std::optional<Formula>& formula = network.nodes[signedNode.var()].formula;
  if (!formula || scenario.constraints.contains(signedNode.var())) return std::nullopt;
  return signedNode.positive() ? *formula : ~*formula;
}

bool isLeaf(const FormulaPool& pool, Formula formula) {
  return pool.kind(formula) == FormulaPool::Kind::Variable;
}
Lit leafOf(const FormulaPool& pool, Formula formula) { return Lit::of(pool.var(formula), !formula.negated); }

void collectLeaves(const FormulaPool& pool, Formula formula, std::vector<int>& leaves) {
  if (isLeaf(pool, formula)) leaves.push_back(leafOf(pool, formula).index());
  for (const Formula operand : pool.operands(formula))
    collectLeaves(pool, formula.negated ? ~operand : operand, leaves);
}

// The P atoms, made only for the clamps that could help some goal.
class Clamps {
 public:
  Clamps(const Experiment& experiment, Problem& problem)
      : candidates_(experiment.candidates), problem_(problem), atoms_(2 * candidates_.size()) {}

  // No literal if the node may not be clamped.
  Lit atom(Lit signedNode) {
    Lit& atom = atoms_[signedNode.index()];
    if (!atom.exists() && candidates_[signedNode.var()]) atom = Lit::of(problem_.addVariable(Role::Minimize));
    return atom;
  }

  void noteValue(Lit signedNode, Lit reached) { values_.emplace_back(signedNode, reached); }

  void finish(const Network& network) {
    for (const auto& [signedNode, reached] : values_) {
      const Lit opposite = atoms_[(~signedNode).index()];
      if (opposite.exists()) problem_.constraints.addClause({~reached, ~opposite});
    }
    for (Var node = 0; node < sizeOf(network.nodes); ++node) {
      const Lit on = atoms_[Lit::of(node).index()];
      const Lit off = atoms_[Lit::of(node, false).index()];
      if (on.exists()) problem_.atoms.push_back({"+" + network.nodes[node].name, on});
      if (off.exists()) problem_.atoms.push_back({"-" + network.nodes[node].name, off});
      if (on.exists() && off.exists()) problem_.constraints.addClause({~on, ~off});
    }
    std::stable_sort(problem_.atoms.begin(), problem_.atoms.end(), [](const Atom& a, const Atom& b) {
      return std::string_view(a.name).substr(1) < std::string_view(b.name).substr(1);
    });
  }

 private:
  const std::vector<bool>& candidates_;
  Problem& problem_;
  Lits atoms_;
  std::vector<std::pair<Lit, Lit>> values_;
};

class ScenarioEncoder {
 public:
  ScenarioEncoder(const Network& network, const Scenario& scenario, Clamps& clamps, Problem& problem)
      : network_(network),
        scenario_(scenario),
        clamps_(clamps),
        problem_(problem),
        feedback_(findFeedback(dependencies())) {}

  void encode() {
    for (const Lit goal : scenario_.goals) problem_.constraints.addClause({reached({goal, lastRound(goal)})});
    while (!pending_.empty()) {
      const Value value = pending_.back();
      pending_.pop_back();
      requireSupport(value);
    }
  }

 private:
  struct Value {
    Lit signedNode;
    int round;
  };

  Graph dependencies() const {
    Graph graph(2 * network_.nodes.size());
    for (int vertex = 0; vertex < sizeOf(graph); ++vertex) {
      const std::optional<Formula> support = supportOf(network_, scenario_, Lit::fromIndex(vertex));
      if (support) collectLeaves(network_.formulas, *support, graph[vertex]);
    }
    return graph;
  }

  int cutOffset(Lit signedNode) const { return feedback_.cut[signedNode.index()] ? 1 : 0; }
  int lastRound(Lit signedNode) const {
    return feedback_.cutCount[feedback_.component[signedNode.index()]] - cutOffset(signedNode);
  }

  Lit reached(Value value) {
    const auto [entry, isNew] = variables_.try_emplace({value.signedNode.index(), value.round});
    if (isNew) {
      entry->second = Lit::of(problem_.addVariable(Role::Hidden));
      pending_.push_back(value);
      clamps_.noteValue(value.signedNode, entry->second);
    }
    return entry->second;
  }

  void requireSupport(Value value) {
    const auto constraint = scenario_.constraints.find(value.signedNode.var());
    if (constraint != scenario_.constraints.end() && constraint->second == value.signedNode.positive()) {
      // The constraint is support enough. Its clamp matters only if another scenario needs it.
      return;
    }
    Lits otherwise{~reached(value)};
    if (const Lit clamp = clamps_.atom(value.signedNode); clamp.exists()) otherwise.push_back(clamp);
    if (const std::optional<Formula> support = supportOf(network_, scenario_, value.signedNode)) {
      require(*support, otherwise, value);
    } else {
      problem_.constraints.add({.lits = otherwise});
    }
  }

  // Says: one of `otherwise` holds, or `formula` is true as `user` sees it.
  void require(Formula formula, const Lits& otherwise, Value user) {
    const FormulaPool& pool = network_.formulas;
    if (!isLeaf(pool, formula) && !formula.negated) {
      for (const Formula operand : pool.operands(formula)) require(operand, otherwise, user);
      return;
    }
    Lits clause = otherwise;
    addAlternatives(formula, clause, user);
    problem_.constraints.add({.lits = clause});
  }

  void addAlternatives(Formula formula, Lits& clause, Value user) {
    const FormulaPool& pool = network_.formulas;
    if (isLeaf(pool, formula)) {
      const Lit leaf = leafOf(pool, formula);
      const bool inLoop = feedback_.component[leaf.index()] == feedback_.component[user.signedNode.index()];
      const int round = inLoop ? user.round - cutOffset(leaf) : lastRound(leaf);
      if (round >= 0) clause.push_back(reached({leaf, round}));
    } else if (formula.negated) {
      for (const Formula operand : pool.operands(formula)) addAlternatives(~operand, clause, user);
    } else {
      const Lit term = Lit::of(problem_.addVariable(Role::Hidden));
      clause.push_back(term);
      require(formula, {~term}, user);
    }
  }

  const Network& network_;
  const Scenario& scenario_;
  Clamps& clamps_;
  Problem& problem_;
  Feedback feedback_;
  std::map<std::pair<int, int>, Lit> variables_;
  std::vector<Value> pending_;
};

}  // namespace

Problem strategyProblem(const Network& network, const Experiment& experiment) {
  Problem problem;
  problem.resultKind = ResultKind::Strategy;
  Clamps clamps(experiment, problem);
  for (const Scenario& scenario : experiment.scenarios) {
    if (!scenario.goals.empty()) ScenarioEncoder(network, scenario, clamps, problem).encode();
  }
  clamps.finish(network);
  return problem;
}

}  // namespace circlet
