#include "accelerations/easy_cores.h"

#include "work/shares.h"
#include "work/stable_sort.h"

namespace circlet {

void EasyCores::note(const Solver& solver, bool foundEasily) {
  if (!foundEasily) {
    *this = {};
    return;
  }
  ++series_;
  largest_ = std::max(largest_, sizeOf(solver.core()));
  seriesWork_ += solver.lastCallWork();
}

bool EasyCores::relaxIfDue(Solver& solver, Objective& objective) {
  if (series_ < shares::kSeriesOfEasyCores) return false;
  // In the order of the strata, and for their reasons.
  Lits members = objective.lits();
  stableSort(members.begin(), members.end(),
             [&](Lit a, Lit b) { return objective.placeOf(a) < objective.placeOf(b); });

  bool any = false;
  const int64_t budget = seriesWork_ + shares::kEasyCoresForAMember * sizeOf(members);
  for (const Lits& assumptions : solver.coresByPropagation(negated(members), budget)) {
    const Lits core = negated(assumptions);
    const auto isInObjective = [&](Lit lit) { return objective.weightLeft(lit) > 0; };
    if (sizeOf(core) > largest_ || !std::all_of(core.begin(), core.end(), isInObjective)) continue;
    objective.relax(core);
    any = true;
  }
  *this = {};
  return any;
}

}  // namespace circlet
