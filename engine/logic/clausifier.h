// Turns formulas into constraints, in linear size.
//
// A subformula that needs a name gets a hidden variable that is equivalent to it. Definitions therefore never
// rule a model out, and a statement can be switched off without them.
#pragma once

#include "logic/formula.h"
#include "logic/problem.h"

namespace circlet {

class Clausifier {
 public:
  Clausifier(const FormulaPool& pool, Problem& problem, ConstraintList& output)
      : pool_(pool), problem_(problem), output_(output) {}

  // Adds constraints, owned by `statement`, that say that `formula` is true.
  void require(Formula formula, int statement);

  // A literal that is true exactly when `formula` is.
  Lit define(Formula formula);

 private:
  void collectConjuncts(Formula conjunction, Lits& conjuncts);
  Lits defineEach(std::span<const Formula> formulas);
  Lit defineAnd(Formula formula);
  Lit defineXor(std::span<const Formula> operands);
  Lit defineAtLeast(Formula formula);
  Lit freshLiteral() { return Lit::of(problem_.addVariable(Role::Hidden)); }

  const FormulaPool& pool_;
  Problem& problem_;
  ConstraintList& output_;
};

}  // namespace circlet
