// Expands a formula under the present binding.
//
// A comparison of values is true or false at once, and that spreads outward: where it decides a connective,
// the other operands go, with their atoms and their errors. A constant that was written is an operand like
// any other. Connectives go on a stack of their own, and only quantifiers recurse.
#pragma once

#include <memory>

#include "language/expansion/bindings.h"
#include "language/expansion/ground_formula.h"

namespace circlet::expansion {

class Instantiator {
 public:
  // Without `building`, it only counts the atoms and finds the errors.
  Instantiator(Evaluator& evaluator, bool building)
      : evaluator_(evaluator),
        tree_(evaluator.tree()),
        building_(building),
        bindings_(tree_.binders.size()) {}

  // If that is Open, formula() has it.
  Truth instantiate(int root);
  const GroundFormula& formula() const { return formula_; }

  Bindings& bindings(int binders);
  // Null if they were never reached.
  const Bindings* usedBindings(int binders) const { return bindings_[binders].get(); }

 private:
  // A connective, a quantifier or a count whose operands are being expanded.
  struct Frame {
    int node;
    syntax::Kind kind;  // And or Or for a quantifier
    size_t nodesBefore;
    int64_t occurrencesBefore;
    bool hadFault;
    int next = 0;
    int open = 0;
    Truth decided = Truth::Open;
    bool failed = false;
    bool flipped = false;  // of a parity; of an implication, that its conclusion is false
  };

  struct Totals {
    WeightSum constant = 0;
    WeightSum weight = 0;
    Weight factor = 1;  // of the term under way
  };

  Truth expand(int root);
  std::optional<Truth> open(int node);
  Frame frameFor(int node, syntax::Kind kind) const;
  int nextOperand(Frame& frame);
  void absorb(Frame& frame, Truth operand);
  Truth close(const Frame& frame);
  Truth closeImplication(const Frame& frame);
  Truth atom(int node);
  Truth quantifier(int node);
  Truth constant(bool value);
  Truth emit(const GroundFormula::Node& node);
  void countOccurrence();

  // counts.cpp
  std::optional<Truth> compareWithTerm(int node);
  int nextTerm(Frame& frame);
  int beginTerm(Frame& frame, int term);
  void addNumber(Frame& frame, int term);
  void absorbTerm(Frame& frame, Truth term);
  Truth closeCount(const Frame& frame);
  bool onRight(const Frame& frame) const { return frame.next > tree_[frame.node].value; }

  Evaluator& evaluator_;
  const syntax::Tree& tree_;
  bool building_;
  bool inCondition_ = false;
  std::vector<std::unique_ptr<Bindings>> bindings_;
  std::vector<Frame> frames_;
  std::vector<Totals> totals_;
  GroundFormula formula_;
};

}  // namespace circlet::expansion
