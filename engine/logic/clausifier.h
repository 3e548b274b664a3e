// Turns formulas into constraints, in linear size and without recursion.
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
      : pool_(pool), problem_(problem), output_(output), names_(pool.size()) {}

  // Adds constraints, owned by `statement`, that say that `formula` is true.
  void require(Formula formula, int statement);

  // The same, for "`name` is true exactly when `formula` is".
  void equate(Lit name, Formula formula, int statement);

  // A literal that is true exactly when `formula` is.
  Lit define(Formula formula);

 private:
  std::vector<Formula> conjunctsOf(Formula formula) const;
  Lit nameOf(Formula formula);
  Lits namesOf(std::span<const Formula> formulas);
  void defineNames();
  void defineAs(Lit name, Formula formula, int statement);
  void addSum(Formula sum, const Lits& lits, Lit escape, int statement);
  void addParity(const Lits& lits, int statement);
  Lit freshLiteral() { return Lit::of(problem_.addVariable(Role::Hidden)); }

  const FormulaPool& pool_;
  Problem& problem_;
  ConstraintList& output_;
  Lits names_;                      // by node
  std::vector<Formula> undefined_;  // named, but without their definitions so far
};

}  // namespace circlet
