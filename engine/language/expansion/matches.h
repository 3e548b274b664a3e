// Finds the members of a set that a condition can accept, without trying the others.
//
// "j = i + 1" and "(x,y) in Edges" each say which values an expression may have. From those, the variable's
// own values follow by undoing the arithmetic, or from an index of the expression's values. What is found may
// be too much, but never too little: the condition is still checked.
#pragma once

#include "language/expansion/evaluator.h"

namespace circlet::expansion {

class Matcher {
 public:
  // For the conjuncts of a condition that can narrow this step of the binders.
  static std::vector<Matcher> allFor(const syntax::Tree& tree, const syntax::Binders& binders, int step,
                                     std::span<const int> conjuncts);

  // The rows of `set` that are left, in order. False if it cannot tell, or not for less than `most` tries.
  bool find(Evaluator& evaluator, const ValueSet& set, ValueSet::Row most, std::vector<ValueSet::Row>& rows);

 private:
  class Planner;

  bool findTargets(Evaluator& evaluator, ValueSet::Row most);
  bool undoArithmetic(Evaluator& evaluator);
  bool indexExpression(Evaluator& evaluator, const ValueSet& set);

  int expression_ = syntax::kNoNode;
  int variable_ = 0;
  int column_ = 0;   // of the variable, in the step's tuple
  int mention_ = 0;  // the variable's node in the expression
  bool undoable_ = false;

  int equalTo_ = syntax::kNoNode;  // the other side of an equation
  int member_ = syntax::kNoNode;   // or else the Member node
  int position_ = 0;               // of the expression, in its tuple
  ValueSet::Columns known_ = 0;    // the other parts of the tuple that have a value by now

  std::optional<ValueSet> index_;  // the expression's value for each row
  bool indexFailed_ = false;
  std::vector<Value> targets_;
  std::vector<Value> key_;
  std::vector<ValueSet::Row> matches_;
};

// The last step of the binders that binds a variable of the node; -1 if none does.
int lastStepOf(const syntax::Tree& tree, const syntax::Binders& binders, int node);

}  // namespace circlet::expansion
