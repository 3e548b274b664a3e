#include "networks/strategies.h"

#include <algorithm>

#include "work/stable_sort.h"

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

  bool isCandidate(Var node) const { return candidates_[node]; }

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
    stableSort(problem_.atoms.begin(), problem_.atoms.end(), [](const Atom& a, const Atom& b) {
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
    for (const Lit goal : scenario_.goals) {
      if (const Lit met = reached(goal); met.exists()) problem_.constraints.addClause({met});
    }
    while (!nodes_.empty()) {
      const Lit signedNode = nodes_.back();
      nodes_.pop_back();
      requireSupport(signedNode);
    }
  }

 private:
  struct Term {
    std::vector<Formula> operands;
    Weight bound = 0;
    Lits inputs = {};  // for the first of the operands
  };

  bool isConstrainedTo(Lit signedNode) const {
    const auto constraint = scenario_.constraints.find(signedNode.var());
    return constraint != scenario_.constraints.end() && constraint->second == signedNode.positive();
  }

  // Here and below, no literal stands for what holds whatever is clamped.
  Lit reached(Lit signedNode) {
    if (isConstrainedTo(signedNode) && !clamps_.isCandidate(signedNode.var())) return {};
    Lit& variable = reached_[signedNode.index()];
    if (!variable.exists()) {
      variable = Lit::of(problem_.addVariable(Role::Hidden));
      nodes_.push_back(signedNode);
      clamps_.noteValue(signedNode, variable);
    }
    return variable;
  }

  void requireSupport(Lit signedNode) {
    // The constraint is support enough. Its clamp matters only if another scenario needs it.
    if (isConstrainedTo(signedNode)) return;
    Lits ways;
    if (const Lit clamp = clamps_.atom(signedNode); clamp.exists()) ways.push_back(clamp);
    const std::optional<Formula> formula = network_.formulaOf(signedNode.var(), variant_);
    if (formula && !isConstrainedTo(~signedNode)) {
      for (const Formula way : operandsOfKind(signedNode.positive() ? *formula : ~*formula, true))
        ways.push_back(standIn(way));
    }
    if (std::erase(ways, Lit()) == 0) addGate(reached(signedNode), ways, 1);
  }

  // The operands of a nest of conjunctions, or else of disjunctions, which are their negations.
  std::vector<Formula> operandsOfKind(Formula root, bool negated) const {
    std::vector<Formula> found;
    for (std::vector<Formula> pending{root}; !pending.empty();) {
      const Formula formula = pending.back();
      pending.pop_back();
      if (pool_.kind(formula) != Kind::And || formula.negated != negated) {
        found.push_back(formula);
        continue;
      }
      for (const Formula operand : pool_.operands(formula))
        pending.push_back(signedOperand(formula, operand));
    }
    return found;
  }

  // A count is false when so many operands are false that the others cannot reach the bound.
  Term termOf(Formula formula) const {
    const bool isCount = pool_.kind(formula) == Kind::AtLeast;
    Term term;
    if (isCount) {
      for (const Formula operand : pool_.operands(formula))
        term.operands.push_back(signedOperand(formula, operand));
    } else {
      term.operands = operandsOfKind(formula, formula.negated);
    }
    const Weight bound = isCount ? pool_.bound(formula) : sizeOf(term.operands);
    term.bound = formula.negated ? sizeOf(term.operands) - bound + 1 : bound;
    return term;
  }

  // A literal that implies the formula. It does not recurse, since formulas may nest very deep.
  Lit standIn(Formula root) {
    std::vector<Term> open{{{root}, 1}};
    for (;;) {
      Term& term = open.back();
      if (term.inputs.size() == term.operands.size()) {
        const Lit done = sharedGate(std::move(term.inputs), term.bound);
        open.pop_back();
        if (open.empty()) return done;
        open.back().inputs.push_back(done);
      } else if (const Formula next = term.operands[term.inputs.size()]; pool_.kind(next) == Kind::Variable) {
        term.inputs.push_back(reached(leafOf(pool_, next)));
      } else {
        open.push_back(termOf(next));
      }
    }
  }

  // Formulas that tools have written out repeat their parts thousands of times.
  Lit sharedGate(Lits inputs, Weight bound) {
    bound -= static_cast<Weight>(std::erase(inputs, Lit()));
    if (bound <= 0) return {};
    if (inputs.size() == 1 && bound == 1) return inputs[0];
    stableSort(inputs.begin(), inputs.end());
    std::vector<Weight> key{bound};
    for (const Lit input : inputs) key.push_back(input.index());
    Lit& head = terms_[std::move(key)];
    if (!head.exists()) {
      head = Lit::of(problem_.addVariable(Role::Hidden));
      addGate(head, inputs, bound);
    }
    return head;
  }

  void addGate(Lit head, const Lits& inputs, Weight bound) {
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
  Lits nodes_;    // signed ones that have a variable, and have yet to get their support
  std::map<std::vector<Weight>, Lit> terms_;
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
