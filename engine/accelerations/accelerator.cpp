#include "accelerations/accelerator.h"

#include "accelerations/known_bounds.h"
#include "accelerations/supports.h"

namespace circlet {

Task<> Accelerator::strengthen() {
  if (enabled_.supports) co_await addSupportClauses(solver_, context_.problem, context_.work);
}

void Accelerator::relaxKnownCores(Objective& objective) {
  if (enabled_.knownBounds) relaxKnownBounds(objective, context_.problem, context_.ranking, solver_);
}

Task<Outcome> Accelerator::solve(Solver& solver, const Objective& objective) {
  return enabled_.strata && !context_.ranking.membersAreAlike() ? strata_.solve(solver, objective)
                                                                : solver.solve();
}

Task<> Accelerator::findMore(const MinimalModel& model) {
  if (!rotates_) co_return;
  if (!rotation_) rotation_.emplace(context_);
  co_await rotation_->explore(model);
}

Task<bool> Accelerator::blockTogether(std::span<int> sets) {
  if (enabled_.sharedBlocking) co_await sharedBlocking_.block(sets);
  co_return enabled_.sharedBlocking;
}

}  // namespace circlet
