// Named gates without a loop: a circuit, or a fault tree.
#pragma once

#include "logic/formula.h"
#include "logic/problem.h"

namespace circlet {

struct Netlist {
  enum class Kind : uint8_t { Input, And, Or, Xor, AtLeast };

  struct Node {
    std::string name;
    Span span;  // of its definition
    Kind kind = Kind::Input;
    bool negated = false;
    int bound = 0;  // of AtLeast
    std::vector<int> inputs = {};

    bool isGate() const { return kind != Kind::Input; }
  };

  std::vector<Node> nodes;
  std::vector<int> order;  // each node after its inputs

  // Fills `order`. If there is a loop, gives its nodes instead, each of which has the next as an input.
  std::vector<int> sort();
  // A gate's function, given a literal for each node.
  Formula formulaOf(int gate, LitSpan values, FormulaPool& pool) const;
};

}  // namespace circlet
