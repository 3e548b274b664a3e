#include "networks/strategies.h"

#include <algorithm>

namespace circlet {
namespace {

using Kind = FormulaPool::Kind;

Lit leafOf(const FormulaPool& pool, Formula formula) { return Lit::of(pool.var(formula), !formula.negated); }

// In Kleene's logic, "f is false" is "not f is true", and the negation goes down to the leaves.
Formula signedOperand(Formula parent, Formula operand) { return parent.negated ? ~operand : operand; }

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
                  Problem& problem, std::vector<Loops::Gate>& gates)
      : network_(network),
        pool_(network.formulas),
        variant_(variant),
        scenario_(scenario),
        clamps_(clamps),
        problem_(problem),
        gates_(gates),
        reached_(2 * network.nodes.size()) {}

  void encode() {
    for (const Lit goal : scenario_.goals) problem_.constraints.addClause({reached(goal)});
    while (!nodes_.empty() || !terms_.empty()) {
      if (terms_.empty()) {
        const Lit signedNode = nodes_.back();
        nodes_.pop_back();
        requireSupport(signedNode);
      } else {
        const auto [term, formula] = terms_.back();
        terms_.pop_back();
        require(term, formula);
      }
    }
  }

 private:
  Lit reached(Lit signedNode) {
    Lit& variable = reached_[signedNode.index()];
    if (!variable.exists()) {
      variable = Lit::of(problem_.addVariable(Role::Hidden));
      nodes_.push_back(signedNode);
      clamps_.noteValue(signedNode, variable);
    }
    return variable;
  }

  // A literal that implies the formula.
  Lit standIn(Formula formula) {
    if (pool_.kind(formula) == Kind::Variable) return reached(leafOf(pool_, formula));
    return terms_.emplace_back(Lit::of(problem_.addVariable(Role::Hidden)), formula).first;
  }

  void requireSupport(Lit signedNode) {
    const auto constraint = scenario_.constraints.find(signedNode.var());
    const bool isConstrained = constraint != scenario_.constraints.end();
    // The constraint is support enough. Its clamp matters only if another scenario needs it.
    if (isConstrained && constraint->second == signedNode.positive()) return;
    Lits ways;
    if (const Lit clamp = clamps_.atom(signedNode); clamp.exists()) ways.push_back(clamp);
    const std::optional<Formula> formula = network_.formulaOf(signedNode.var(), variant_);
    if (formula && !isConstrained) addAlternatives(signedNode.positive() ? *formula : ~*formula, ways);
    addGate(reached(signedNode), ways, 1);
  }

  void addAlternatives(Formula root, Lits& ways) {
    for (std::vector<Formula> alternatives{root}; !alternatives.empty();) {
      const Formula formula = alternatives.back();
      alternatives.pop_back();
      if (pool_.kind(formula) == Kind::And && formula.negated) {
        for (const Formula operand : pool_.operands(formula)) alternatives.push_back(~operand);
      } else {
        ways.push_back(standIn(formula));
      }
    }
  }

  // A count is false when so many operands are false that the others cannot reach the bound.
  void require(Lit term, Formula formula) {
    Lits operands;
    for (const Formula operand : pool_.operands(formula))
      operands.push_back(standIn(signedOperand(formula, operand)));
    const Weight bound = pool_.kind(formula) == Kind::And ? sizeOf(operands) : pool_.bound(formula);
    addGate(term, operands, formula.negated ? sizeOf(operands) - bound + 1 : bound);
  }

  void addGate(Lit head, const Lits& inputs, Weight bound) {
    if (bound <= 0) return;
    if (bound == sizeOf(inputs)) {
      for (const Lit input : inputs) problem_.constraints.addClause({~head, input});
    } else {
      problem_.constraints.add({inputs, bound, ~head});
    }
    Loops::Gate& gate = gates_.emplace_back(Loops::Gate{head.var(), bound, {}});
    for (const Lit input : inputs) gate.inputs.push_back({input});
  }

  const Network& network_;
  const FormulaPool& pool_;
  int variant_;
  const Scenario& scenario_;
  Clamps& clamps_;
  Problem& problem_;
  std::vector<Loops::Gate>& gates_;
  Lits reached_;  // by signed node
  // Those that have a variable, and have yet to get their support.
  Lits nodes_;
  std::vector<std::pair<Lit, Formula>> terms_;
};

}  // namespace

Problem strategyProblem(const Network& network, const Experiment& experiment) {
  Problem problem;
  problem.resultKind = ResultKind::Strategy;
  Clamps clamps(experiment, problem);
  std::vector<Loops::Gate> gates;
  for (const Scenario& scenario : experiment.scenarios) {
    for (int variant = 0; variant < network.variantCount && !scenario.goals.empty(); ++variant)
      ScenarioEncoder(network, variant, scenario, clamps, problem, gates).encode();
  }
  clamps.finish(network);
  problem.loops = Loops(std::move(gates), problem.variableCount());
  return problem;
}

}  // namespace circlet
