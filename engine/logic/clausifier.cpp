#include "logic/clausifier.h"

namespace circlet {
namespace {

using Kind = FormulaPool::Kind;

// Fewer than `bound` of n literals are true exactly when this many of their negations are.
int oppositeBound(int bound, const Lits& lits) { return sizeOf(lits) - bound + 1; }

}  // namespace

void Clausifier::require(Formula formula, int statement) {
  const auto operands = pool_.operands(formula);
  switch (pool_.kind(formula)) {
    case Kind::Variable:
      output_.addClause({define(formula)}, statement);
      break;
    case Kind::And:
      if (formula.negated) {
        Lits conjuncts;
        collectConjuncts(~formula, conjuncts);
        output_.add({.lits = negated(conjuncts), .statement = statement});
      } else {
        for (const Formula operand : operands) require(operand, statement);
      }
      break;
    case Kind::Xor: {
      const Lit rest = defineXor(operands.subspan(1));
      const Lit first = define(formula.negated ? ~operands[0] : operands[0]);
      output_.addClause({first, rest}, statement);
      output_.addClause({~first, ~rest}, statement);
      break;
    }
    case Kind::AtLeast: {
      const Lits lits = defineEach(operands);
      const int bound = pool_.bound(formula);
      if (formula.negated) {
        output_.add({.lits = negated(lits), .bound = oppositeBound(bound, lits), .statement = statement});
      } else {
        output_.add({.lits = lits, .bound = bound, .statement = statement});
      }
      break;
    }
  }
}

Lit Clausifier::define(Formula formula) {
  if (formula.negated) return ~define(~formula);
  switch (pool_.kind(formula)) {
    case Kind::Variable:
      return Lit::of(pool_.var(formula));
    case Kind::And:
      return defineAnd(formula);
    case Kind::Xor:
      return defineXor(pool_.operands(formula));
    case Kind::AtLeast:
      break;
  }
  return defineAtLeast(formula);
}

void Clausifier::collectConjuncts(Formula conjunction, Lits& conjuncts) {
  for (const Formula operand : pool_.operands(conjunction)) {
    if (pool_.kind(operand) == Kind::And && !operand.negated) {
      collectConjuncts(operand, conjuncts);
    } else {
      conjuncts.push_back(define(operand));
    }
  }
}

Lits Clausifier::defineEach(std::span<const Formula> formulas) {
  Lits lits;
  lits.reserve(formulas.size());
  for (const Formula formula : formulas) lits.push_back(define(formula));
  return lits;
}

Lit Clausifier::defineAnd(Formula formula) {
  Lits conjuncts;
  collectConjuncts(formula, conjuncts);
  const Lit name = freshLiteral();
  for (const Lit conjunct : conjuncts) output_.addClause({~name, conjunct});
  output_.add({.lits = negated(conjuncts), .escape = name});
  return name;
}

Lit Clausifier::defineXor(std::span<const Formula> operands) {
  Lit parity = define(operands[0]);
  for (const Formula operand : operands.subspan(1)) {
    const Lit next = define(operand);
    const Lit name = freshLiteral();
    output_.addClause({~name, parity, next});
    output_.addClause({~name, ~parity, ~next});
    output_.addClause({name, ~parity, next});
    output_.addClause({name, parity, ~next});
    parity = name;
  }
  return parity;
}

Lit Clausifier::defineAtLeast(Formula formula) {
  const Lits lits = defineEach(pool_.operands(formula));
  const int bound = pool_.bound(formula);
  const Lit name = freshLiteral();
  output_.add({.lits = lits, .bound = bound, .escape = ~name});
  output_.add({.lits = negated(lits), .bound = oppositeBound(bound, lits), .escape = name});
  return name;
}

}  // namespace circlet
