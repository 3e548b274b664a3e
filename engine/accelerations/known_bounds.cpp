#include "accelerations/known_bounds.h"

namespace circlet {
namespace {

// By literal: a member that it implies by a clause of two, if there is one.
Lits membersImplied(const ConstraintList& theory, const std::vector<bool>& isMember) {
  Lits implied(isMember.size());
  for (const Constraint constraint : theory) {
    if (!constraint.isClause() || constraint.lits.size() != 2) continue;
    for (const int side : {0, 1}) {
      const Lit member = constraint.lits[side];
      if (isMember[member.index()]) implied[(~constraint.lits[1 - side]).index()] = member;
    }
  }
  return implied;
}

}  // namespace

void relaxForcedMembers(Objective& objective, const Circumscription& problem, Solver& solver) {
  for (const Lit lit : solver.factsAmong(problem.objective)) {
    if (objective.tierOf(lit) == 0) objective.relax(LitSpan(&lit, 1));
  }
}

void relaxStatedCounts(Objective& objective, const Circumscription& problem, const Ranking& ranking) {
  std::vector<bool> unrelaxed(2 * static_cast<size_t>(problem.variableCount));
  for (const Lit lit : problem.objective)
    unrelaxed[lit.index()] = ranking.tierOf(lit) == 0 && objective.weightLeft(lit) == ranking.weightOf(lit);
  const Lits implied = membersImplied(problem.theory, unrelaxed);

  for (const Constraint constraint : problem.theory) {
    // A longer clause is a core too, but the solver may well find a smaller one.
    if ((constraint.isClause() && constraint.lits.size() > 2) || constraint.escape.exists() ||
        constraint.isWeighted())
      continue;
    Lits members;
    for (Lit lit : constraint.lits) {
      if (!constraint.isClause() && !unrelaxed[lit.index()] && implied[lit.index()].exists())
        lit = implied[lit.index()];
      if (unrelaxed[lit.index()]) members.push_back(lit);
      unrelaxed[lit.index()] = false;
    }
    // The other terms, repeated ones among them, may all be true.
    const int needed = static_cast<int>(constraint.bound) - (sizeOf(constraint.lits) - sizeOf(members));
    // Pairs taken as they come would leave many small residual weights.
    if (!members.empty() && needed > (ranking.membersAreAlike() ? 0 : 1)) {
      objective.relax(members, needed);
    } else {
      for (const Lit lit : members) unrelaxed[lit.index()] = true;
    }
  }
}

}  // namespace circlet
