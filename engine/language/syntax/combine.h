// Builds the node for an operator, once the parser has its operands.
//
// Values and formulas share their signs: "+" adds numbers or counts literals, and "=" compares either. So the
// sort of a node follows from those of its operands, and this is where the mix-ups get their messages.
#pragma once

#include "language/syntax/lexer.h"
#include "language/syntax/tree.h"

namespace circlet::syntax {

struct Operand {
  int node;
  // A lone name, or a negated one, without parentheses. It is an atom until it is compared with a variable.
  bool bare = false;
};

// Its methods throw SyntaxError.
class Combiner {
 public:
  explicit Combiner(Tree& tree) : tree_(tree) {}

  int formula(Operand operand) const;
  int value(Operand operand);

  int arithmetic(const Token& sign, Operand left, Operand right);
  int comparison(const Token& sign, Operand left, Operand right, bool inCondition);
  int membership(Operand element, int set, bool negated);
  int negation(int formula, Span sign);

  Span spanOver(int first, int last) const { return {tree_[first].span.begin, tree_[last].span.end}; }

 private:
  bool isValueNode(Operand operand) const { return isValue(tree_[operand.node].kind); }
  bool unwrapNegation(Operand& operand) const;
  int countComparison(const Token& sign, Operand left, Operand right);
  void appendTerms(int side, std::vector<int>& terms) const;

  Tree& tree_;
};

}  // namespace circlet::syntax
