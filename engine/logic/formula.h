// Formulas as a pool of nodes. Connectives take any number of operands, so a long chain is not deep.
#pragma once

#include "logic/constraints.h"

namespace circlet {

struct Formula {
  int node = 0;
  bool negated = false;

  Formula operator~() const { return {node, !negated}; }
};

class FormulaPool {
 public:
  enum class Kind : uint8_t { Variable, And, Xor, AtLeast };

  Formula variable(Var var) { return add(Kind::Variable, var, {}); }
  Formula literal(Lit lit) { return {variable(lit.var()).node, !lit.positive()}; }
  Formula constant(bool value) { return value ? allOf({}) : ~allOf({}); }
  Formula allOf(std::span<const Formula> operands) { return add(Kind::And, 0, operands); }
  Formula oddOf(std::span<const Formula> operands) {
    if (operands.size() < 2) return operands.empty() ? constant(false) : operands[0];
    return add(Kind::Xor, 0, operands);
  }
  // Without `weights`, each operand weighs 1. Their total must fit a Weight.
  Formula atLeast(WeightSum bound, std::span<const Formula> operands, std::span<const Weight> weights = {}) {
    const Weight total = weights.empty() ? sizeOf(operands) : Constraint{.weights = weights}.totalWeight();
    if (bound <= 0 || bound > total) return constant(bound <= 0);
    const int first = sizeOf(numbers_);
    numbers_.insert(numbers_.end(), {static_cast<Weight>(bound), sizeOf(weights)});
    numbers_.insert(numbers_.end(), weights.begin(), weights.end());
    return add(Kind::AtLeast, first, operands);
  }
  Formula anyOf(std::vector<Formula> operands) {
    for (Formula& operand : operands) operand = ~operand;
    return ~allOf(operands);
  }

  Kind kind(Formula formula) const { return nodes_[formula.node].kind; }
  Var var(Formula formula) const { return nodes_[formula.node].value; }
  Weight bound(Formula formula) const { return numbers_[nodes_[formula.node].value]; }
  std::span<const Weight> weights(Formula formula) const {
    const int first = nodes_[formula.node].value;
    return std::span<const Weight>(numbers_).subspan(first + 2, numbers_[first + 1]);
  }
  std::span<const Formula> operands(Formula formula) const {
    const Node& node = nodes_[formula.node];
    return std::span<const Formula>(operands_).subspan(node.firstOperand, node.operandCount);
  }

  // Of all formulas in the pool, with repeats.
  std::vector<Var> variables() const {
    std::vector<Var> result;
    for (const Node& node : nodes_) {
      if (node.kind == Kind::Variable) result.push_back(node.value);
    }
    return result;
  }

  int size() const { return sizeOf(nodes_); }

  void clear() {
    nodes_.clear();
    operands_.clear();
    numbers_.clear();
  }

 private:
  struct Node {
    Kind kind;
    int value;
    int firstOperand;
    int operandCount;
  };

  Formula add(Kind kind, int value, std::span<const Formula> operands) {
    nodes_.push_back({kind, value, sizeOf(operands_), sizeOf(operands)});
    operands_.insert(operands_.end(), operands.begin(), operands.end());
    return {sizeOf(nodes_) - 1, false};
  }

  std::vector<Node> nodes_;
  std::vector<Formula> operands_;
  std::vector<Weight> numbers_;  // for each AtLeast node: its bound, how many weights it has, and those
};

}  // namespace circlet
