#include "search/core_shrinking.h"

#include <algorithm>

#include "work/stable_sort.h"

namespace circlet {
namespace {

// Solves under a prefix. If that fails, the core becomes the part of it that was blamed, in the same order.
Task<bool> tryPrefix(Solver& solver, Lits& core, int length, int64_t budget) {
  solver.assume(LitSpan(core).first(length));
  const Outcome outcome = co_await solver.solve({}, budget);
  if (outcome != Outcome::Unsatisfiable) co_return false;
  solver.keepBlamed(core);
  co_return true;
}

// A core of a later tier is of no use once an earlier bound has to rise.
Task<> dropLaterTiers(Solver& solver, Lits& core, const Objective& objective, int64_t budget) {
  stableSort(core.begin(), core.end(),
             [&](Lit a, Lit b) { return objective.tierOf(a) < objective.tierOf(b); });
  for (bool dropped = true; dropped && !core.empty();) {
    const auto earlier = std::count_if(core.begin(), core.end(), [&](Lit lit) {
      return objective.tierOf(lit) < objective.tierOf(core.back());
    });
    if (earlier == 0) break;
    dropped = co_await tryPrefix(solver, core, static_cast<int>(earlier), budget);
  }
}

}  // namespace

Task<Lits> shrinkCore(Solver& solver, Lits core, const Objective& objective, int64_t budget, Work& work) {
  const int64_t deadline = work.spent() + budget;
  const int64_t callBudget = budget / 4;
  if (!core.empty()) co_await tryPrefix(solver, core, 0, callBudget);
  co_await dropLaterTiers(solver, core, objective, callBudget);

  for (int before = INT32_MAX; sizeOf(core) > 1 && sizeOf(core) < before && work.spent() < deadline;) {
    before = sizeOf(core);
    std::reverse(core.begin(), core.end());
    co_await tryPrefix(solver, core, sizeOf(core), callBudget);
  }

  // The first `settled` literals alone are not known to fail.
  int settled = 0;
  for (int stride = 1; settled + 1 < sizeOf(core) && work.spent() < deadline;) {
    const int length = settled + stride;
    const bool failed = co_await tryPrefix(solver, core, length, callBudget);
    if (failed) {
      settled = std::min(settled, sizeOf(core));
      stride = 1;
    } else if (settled + 2 * stride < sizeOf(core)) {
      stride *= 2;
    } else {
      settled = length;
      stride = 1;
    }
  }
  co_return core;
}

}  // namespace circlet
