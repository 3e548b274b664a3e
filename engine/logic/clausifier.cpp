#include "logic/clausifier.h"

namespace circlet {
namespace {

using Kind = FormulaPool::Kind;

}  // namespace

void Clausifier::require(Formula formula, int statement) {
  for (const Formula conjunct : conjunctsOf(formula)) {
    const Kind kind = pool_.kind(conjunct);
    if (kind == Kind::Variable) {
      output_.addClause({nameOf(conjunct)}, statement);
      continue;
    }
    if (kind == Kind::And) {
      output_.add({.lits = negated(namesOf(conjunctsOf(~conjunct))), .statement = statement});
      continue;
    }
    Lits lits = namesOf(pool_.operands(conjunct));
    if (kind == Kind::Xor) {
      if (conjunct.negated) lits[0] = ~lits[0];
      addParity(lits, statement);
    } else {
      addSum(conjunct, lits, Lit(), statement);
    }
  }
  defineNames();
}

void Clausifier::equate(Lit name, Formula formula, int statement) {
  // A statement's sum needs its escape to be switched off by.
  if (pool_.kind(formula) == Kind::And || pool_.kind(formula) == Kind::Xor) {
    defineAs(formula.negated ? ~name : name, {formula.node}, statement);
  } else {
    const Lit other = nameOf(formula);
    output_.addClause({~name, other}, statement);
    output_.addClause({name, ~other}, statement);
  }
  defineNames();
}

Lit Clausifier::define(Formula formula) {
  const Lit name = nameOf(formula);
  defineNames();
  return name;
}

// Flattens nested conjunctions. Any other formula is its own only conjunct.
std::vector<Formula> Clausifier::conjunctsOf(Formula formula) const {
  std::vector<Formula> conjuncts;
  for (std::vector<Formula> pending{formula}; !pending.empty();) {
    const Formula next = pending.back();
    pending.pop_back();
    if (pool_.kind(next) == Kind::And && !next.negated) {
      pending.insert(pending.end(), pool_.operands(next).rbegin(), pool_.operands(next).rend());
    } else {
      conjuncts.push_back(next);
    }
  }
  return conjuncts;
}

Lit Clausifier::nameOf(Formula formula) {
  if (pool_.kind(formula) == Kind::Variable) return Lit::of(pool_.var(formula), !formula.negated);
  Lit& name = names_[formula.node];
  if (!name.exists()) {
    name = freshLiteral();
    undefined_.push_back({formula.node, false});
  }
  return formula.negated ? ~name : name;
}

Lits Clausifier::namesOf(std::span<const Formula> formulas) {
  Lits lits;
  lits.reserve(formulas.size());
  for (const Formula formula : formulas) lits.push_back(nameOf(formula));
  return lits;
}

void Clausifier::defineNames() {
  while (!undefined_.empty()) {
    const Formula formula = undefined_.back();
    undefined_.pop_back();
    defineAs(nameOf(formula), formula, kNoStatement);
  }
}

// The formula is not negated, and is no variable.
void Clausifier::defineAs(Lit name, Formula formula, int statement) {
  const Kind kind = pool_.kind(formula);
  Lits lits = kind == Kind::And ? namesOf(conjunctsOf(formula)) : namesOf(pool_.operands(formula));
  if (kind == Kind::And) {
    for (const Lit conjunct : lits) output_.addClause({~name, conjunct}, statement);
    output_.add({.lits = negated(lits), .escape = name, .statement = statement});
  } else if (kind == Kind::Xor) {
    lits.push_back(~name);
    addParity(lits, statement);
  } else {
    addSum(formula, lits, ~name, statement);
    addSum(~formula, lits, name, statement);
  }
}

// The true literals fall short of a bound exactly when the false ones exceed the rest of the total.
void Clausifier::addSum(Formula sum, const Lits& lits, Lit escape, int statement) {
  const Lits counted = sum.negated ? negated(lits) : lits;
  Constraint constraint{counted, pool_.bound(sum), escape, statement, pool_.weights(sum)};
  if (sum.negated) constraint.bound = constraint.totalWeight() - constraint.bound + 1;
  output_.add(constraint);
}

// An odd number of the literals, of which there are two or more, is true.
void Clausifier::addParity(const Lits& lits, int statement) {
  Lit parity = lits[0];
  for (const Lit next : LitSpan(lits).subspan(1, lits.size() - 2)) {
    const Lit sum = freshLiteral();
    output_.addClause({~sum, parity, next});
    output_.addClause({~sum, ~parity, ~next});
    output_.addClause({sum, ~parity, next});
    output_.addClause({sum, parity, ~next});
    parity = sum;
  }
  output_.addClause({parity, lits.back()}, statement);
  output_.addClause({~parity, ~lits.back()}, statement);
}

}  // namespace circlet
