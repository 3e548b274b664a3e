#include "logic/clausifier.h"

namespace circlet {
namespace {

using Kind = FormulaPool::Kind;

// Fewer than `bound` of n literals are true exactly when this many of their negations are.
int oppositeBound(int bound, const Lits& lits) { return sizeOf(lits) - bound + 1; }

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
    } else if (conjunct.negated) {
      output_.add({.lits = negated(lits),
                   .bound = oppositeBound(pool_.bound(conjunct), lits),
                   .statement = statement});
    } else {
      output_.add({.lits = lits, .bound = pool_.bound(conjunct), .statement = statement});
    }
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
    const Lit name = nameOf(formula);
    const Kind kind = pool_.kind(formula);
    Lits lits = kind == Kind::And ? namesOf(conjunctsOf(formula)) : namesOf(pool_.operands(formula));
    if (kind == Kind::And) {
      for (const Lit conjunct : lits) output_.addClause({~name, conjunct});
      output_.add({.lits = negated(lits), .escape = name});
    } else if (kind == Kind::Xor) {
      lits.push_back(~name);
      addParity(lits, kNoStatement);
    } else {
      output_.add({.lits = lits, .bound = pool_.bound(formula), .escape = ~name});
      output_.add(
          {.lits = negated(lits), .bound = oppositeBound(pool_.bound(formula), lits), .escape = name});
    }
  }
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
