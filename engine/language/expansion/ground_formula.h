// One instance of a formula, with its connectives as they were written, in postfix order.
#pragma once

#include "language/expansion/evaluator.h"

namespace circlet::expansion {

struct GroundFormula {
  // Constant, Atom, a connective, or CompareCounts, whose operands are each a Scale over a formula.
  struct Node {
    syntax::Kind kind;
    syntax::Relation relation = syntax::Relation::Equal;
    bool onRight = false;  // of a Scale
    int count = 0;         // of operands; for an atom, its node in the syntax tree
    // A constant's truth, a Scale's factor, or the place of an atom's arguments or of a comparison's
    // constant.
    int64_t value = 0;
  };

  std::vector<Node> nodes;
  std::vector<Value> arguments;
  std::vector<WeightSum> constants;  // each stands on the right

  void clear() {
    nodes.clear();
    arguments.clear();
    constants.clear();
  }

  void appendName(std::string& text, const Node& atom, const Evaluator& evaluator) const {
    const syntax::Node& written = evaluator.tree()[atom.count];
    text += evaluator.tree().symbols[written.value];
    for (int index = 0; index < written.count; ++index) {
      text += index == 0 ? '(' : ',';
      evaluator.appendText(text, arguments[atom.value + index]);
    }
    if (written.count > 0) text += ')';
  }
};

}  // namespace circlet::expansion
