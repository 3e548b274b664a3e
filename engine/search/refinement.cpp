#include "search/refinement.h"

namespace circlet {

Refinement::Refinement(const Circumscription& problem, Solver& candidates, Work& work)
    : problem_(problem),
      candidates_(candidates),
      work_(work),
      inObjective_(problem.variableCount),
      others_(problem.usedVariables()) {
  for (const Lit lit : problem.objective) inObjective_[lit.var()] = true;
  std::erase_if(others_, [&](Var var) { return inObjective_[var]; });
}

void Refinement::ruleOut(const MinimalModel& candidate, const MinimalModel& smaller) {
  ruleOut(candidate, smaller, Substitution::Set);
  const auto differs = [&](Var var) { return !smaller.values.holds(candidate.values.trueLiteral(var)); };
  if (std::any_of(others_.begin(), others_.end(), differs)) ruleOut(candidate, smaller, Substitution::Flip);
}

// A later candidate must have none of the dropped P atoms, or the substitution must break one of its
// constraints.
void Refinement::ruleOut(const MinimalModel& candidate, const MinimalModel& smaller,
                         Substitution substitution) {
  Lits reasons{fresh()};
  // Down to this level the substitution only drops, so it makes a better model of any that has such an atom.
  const int level = problem_.firstDifference(candidate.values, smaller.values);
  for (const Lit lit : candidate.trueObjective) {
    if (!smaller.values.holds(lit) && problem_.levelOf(lit) == level)
      candidates_.addClause(Lits{~reasons[0], ~lit});
  }
  for (const Constraint constraint : problem_.theory) {
    work_.charge(1 + sizeOf(constraint.lits) / 4);
    const Lit broken = brokenBy(constraint, candidate.values, smaller.values, substitution);
    if (broken.exists()) reasons.push_back(broken);
  }
  // If it changes a loop, its outcome is known to be founded only where the loops are as they were here.
  const std::vector<Var>& inLoops = problem_.loops.variables();
  if (std::any_of(inLoops.begin(), inLoops.end(),
                  [&](Var var) { return !smaller.values.holds(candidate.values.trueLiteral(var)); })) {
    for (const Var var : inLoops) reasons.push_back(~candidate.values.trueLiteral(var));
  }
  candidates_.addClause(reasons);
}

// A literal that implies that the substitution breaks the constraint; none if it cannot.
Lit Refinement::brokenBy(const Constraint& constraint, const Assignment& before, const Assignment& after,
                         Substitution substitution) {
  const auto differs = [&](Lit lit) { return lit.exists() && before.holds(lit) != after.holds(lit); };
  if (!differs(constraint.escape) && std::none_of(constraint.lits.begin(), constraint.lits.end(), differs))
    return {};

  // Appends the literal's value after the substitution, as a literal over the candidate. True if it is simply
  // true.
  const auto rewrite = [&](Lit lit, Lits& open) {
    if (!differs(lit)) {
      open.push_back(lit);
    } else if (substitution == Substitution::Flip && !inObjective_[lit.var()]) {
      open.push_back(~lit);
    } else {
      return after.holds(lit);
    }
    return false;
  };
  Lits escape;
  if (constraint.escape.exists() && rewrite(constraint.escape, escape)) return {};
  Lits open;
  std::vector<Weight> weights;
  Weight needed = constraint.bound;
  for (int index = 0; index < sizeOf(constraint.lits); ++index) {
    if (rewrite(constraint.lits[index], open)) needed -= constraint.weightAt(index);
    if (constraint.isWeighted()) weights.resize(open.size(), constraint.weights[index]);
  }
  if (needed <= 0) return {};

  const Lit broken = fresh();
  for (const Lit lit : escape) candidates_.addClause(Lits{~broken, ~lit});
  open = negated(open);
  if (needed == 1) {
    for (const Lit lit : open) candidates_.addClause(Lits{~broken, lit});
  } else {
    Constraint shortfall{.lits = open, .escape = ~broken, .weights = weights};
    shortfall.bound = shortfall.totalWeight() - needed + 1;
    ConstraintList simplest;
    simplest.add(shortfall);
    for (const Constraint form : simplest) candidates_.add(form);
  }
  return broken;
}

}  // namespace circlet
