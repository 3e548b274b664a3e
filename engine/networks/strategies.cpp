#include "networks/strategies.h"

#include <algorithm>
#include <array>

#include "networks/feedback.h"

namespace circlet {
namespace {

using Kind = FormulaPool::Kind;

Lit leafOf(const FormulaPool& pool, Formula formula) { return Lit::of(pool.var(formula), !formula.negated); }

// In Kleene's logic, "f is false" is "not f is true", and the negation goes down to the leaves.
Formula signedOperand(Formula parent, Formula operand) { return parent.negated ? ~operand : operand; }

void collectLeaves(const FormulaPool& pool, Formula root, std::vector<int>& leaves) {
  for (std::vector<Formula> pending{root}; !pending.empty();) {
    const Formula formula = pending.back();
    pending.pop_back();
    if (pool.kind(formula) == Kind::Variable) leaves.push_back(leafOf(pool, formula).index());
    const std::span<const Formula> operands = pool.operands(formula);
    for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand)
      pending.push_back(signedOperand(formula, *operand));
  }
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
  ScenarioEncoder(const Network& network, int variant, const Scenario& scenario, Clamps& clamps,
                  Problem& problem)
      : network_(network),
        variant_(variant),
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

  // One of `otherwise`, which need not both exist, is true, or else `formula` is.
  struct Demand {
    Formula formula;
    std::array<Lit, 2> otherwise;
  };

  // The formula that gives a node this sign.
  std::optional<Formula> supportOf(Lit signedNode) const {
    const std::optional<Formula> formula = network_.formulaOf(signedNode.var(), variant_);
    if (!formula || scenario_.constraints.contains(signedNode.var())) return std::nullopt;
    return signedNode.positive() ? *formula : ~*formula;
  }

  Graph dependencies() const {
    Graph graph(2 * network_.nodes.size());
    for (int vertex = 0; vertex < sizeOf(graph); ++vertex) {
      const std::optional<Formula> support = supportOf(Lit::fromIndex(vertex));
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
    const std::array otherwise{~reached(value), clamps_.atom(value.signedNode)};
    if (const std::optional<Formula> support = supportOf(value.signedNode)) {
      demands_.push_back({*support, otherwise});
    } else {
      problem_.constraints.add({.lits = existing(otherwise)});
    }
    while (!demands_.empty()) {
      const Demand demand = demands_.back();
      demands_.pop_back();
      meet(demand, value);
    }
  }

  static Lits existing(LitSpan lits) {
    Lits result(lits.begin(), lits.end());
    std::erase(result, Lit());
    return result;
  }

  // Formulas are true or not as `user` sees them.
  void meet(const Demand& demand, Value user) {
    const FormulaPool& pool = network_.formulas;
    const Formula formula = demand.formula;
    if (pool.kind(formula) == Kind::And && !formula.negated) {
      for (const Formula operand : pool.operands(formula)) demands_.push_back({operand, demand.otherwise});
    } else if (pool.kind(formula) == Kind::AtLeast) {
      meetCount(demand, user);
    } else {
      Lits clause = existing(demand.otherwise);
      addAlternatives(formula, clause, user);
      problem_.constraints.add({.lits = clause});
    }
  }

  // A count is false when so many operands are false that the others cannot reach the bound.
  void meetCount(const Demand& demand, Value user) {
    const FormulaPool& pool = network_.formulas;
    const std::span<const Formula> operands = pool.operands(demand.formula);
    const Weight bound = pool.bound(demand.formula);
    Lits lits;
    for (const Formula operand : operands)
      lits.push_back(standIn(signedOperand(demand.formula, operand), user));
    const Lit counted = Lit::of(problem_.addVariable(Role::Hidden));
    problem_.constraints.add(
        {existing(lits), demand.formula.negated ? sizeOf(operands) - bound + 1 : bound, ~counted});
    problem_.constraints.add({.lits = existing(Lits{demand.otherwise[0], demand.otherwise[1], counted})});
  }

  void addAlternatives(Formula root, Lits& clause, Value user) {
    const FormulaPool& pool = network_.formulas;
    for (std::vector<Formula> alternatives{root}; !alternatives.empty();) {
      const Formula formula = alternatives.back();
      alternatives.pop_back();
      if (pool.kind(formula) == Kind::And && formula.negated) {
        for (const Formula operand : pool.operands(formula)) alternatives.push_back(~operand);
      } else if (const Lit lit = standIn(formula, user); lit.exists()) {
        clause.push_back(lit);
      }
    }
  }

  // A literal that implies the formula; none for a node that is still unknown in the user's round.
  Lit standIn(Formula formula, Value user) {
    const FormulaPool& pool = network_.formulas;
    if (pool.kind(formula) != Kind::Variable) {
      const Lit term = Lit::of(problem_.addVariable(Role::Hidden));
      demands_.push_back({formula, {~term, Lit()}});
      return term;
    }
    const Lit leaf = leafOf(pool, formula);
    const bool inLoop = feedback_.component[leaf.index()] == feedback_.component[user.signedNode.index()];
    const int round = inLoop ? user.round - cutOffset(leaf) : lastRound(leaf);
    return round >= 0 ? reached({leaf, round}) : Lit();
  }

  const Network& network_;
  int variant_;
  const Scenario& scenario_;
  Clamps& clamps_;
  Problem& problem_;
  Feedback feedback_;
  std::map<std::pair<int, int>, Lit> variables_;
  std::vector<Value> pending_;
  std::vector<Demand> demands_;
};

}  // namespace

Problem strategyProblem(const Network& network, const Experiment& experiment) {
  Problem problem;
  problem.resultKind = ResultKind::Strategy;
  Clamps clamps(experiment, problem);
  for (const Scenario& scenario : experiment.scenarios) {
    for (int variant = 0; variant < network.variantCount && !scenario.goals.empty(); ++variant)
      ScenarioEncoder(network, variant, scenario, clamps, problem).encode();
  }
  clamps.finish(network);
  return problem;
}

}  // namespace circlet
