#include "accelerations/accelerator.h"

#include "accelerations/known_bounds.h"
#include "accelerations/supports.h"
#include "work/scheduler.h"

namespace circlet {

Task<> Accelerator::strengthen() {
  solver_.allow(enabled_.relaxation, enabled_.proofCores);
  if (enabled_.supports) co_await addSupportClauses(solver_, context_.problem, context_.work);
}

Task<> Accelerator::relaxKnownCores(Objective& objective) {
  if (!enabled_.knownBounds) co_return;
  relaxForcedMembers(objective, context_.problem, solver_);
  if (enabled_.impliedCounts) co_await impliedCounts_.begin(objective);
  relaxCounts(objective);
}

void Accelerator::relaxCounts(Objective& objective) {
  impliedCounts_.relaxFound(objective, solver_);
  relaxStatedCounts(objective, context_.problem, context_.ranking);
}

// Until the first model, the search shares its time with implied counts that were not found at once. If those
// come first, the cores so far are given up for them.
Task<Outcome> Accelerator::solve(Solver& solver, Objective& objective) {
  Work& work = context_.work;
  if (enabled_.easyCores && easyCores_.relaxIfDue(solver, objective)) co_return Outcome::Unknown;
  for (;;) {
    if (impliedCounts_.unfinished() && work.spent() >= nextCountingAt_) {
      if (nextCountingAt_ > 0) co_await impliedCounts_.goOn(shares::kTurnOfImpliedCounts);
      nextCountingAt_ = work.spent() + shares::kTurnOfImpliedCounts;
    }
    if (impliedCounts_.anyFound()) {
      objective.restart();
      relaxForcedMembers(objective, context_.problem, solver_);
      relaxCounts(objective);
      co_return Outcome::Unknown;
    }
    const int64_t budget = impliedCounts_.unfinished() ? shares::kTurnOfImpliedCounts : Work::kUnlimited;
    const bool inStrata = enabled_.strata && !context_.ranking.membersAreAlike();
    const int64_t conflicts = solver.counts().conflicts;
    Task<Outcome> call = inStrata ? strata_.solve(solver, objective, budget) : solver.solve({}, budget);
    Task<Outcome> both =
        walks_ && objective.lowerBound() > 0 ? walkBeside(std::move(call), objective) : std::move(call);
    const Outcome outcome = co_await std::move(both);
    easyCores_.note(solver, outcome == Outcome::Unsatisfiable && solver.counts().conflicts == conflicts);
    if (outcome == Outcome::Satisfiable) impliedCounts_.abandon();
    if (outcome != Outcome::Unknown) co_return outcome;
  }
}

// The walk has a share of the call's work, and earns more by each model that it finds.
Task<Outcome> Accelerator::walkBeside(Task<Outcome> call, const Objective& objective) {
  Work& work = context_.work;
  const WeightSum unit = context_.ranking.weightOf(context_.problem.objective[0]);
  const int size = static_cast<int>(objective.lowerBound() / unit);
  Outcome outcome = Outcome::Unknown;
  Strand solving(into(outcome, std::move(call)), work);
  for (int64_t price = solver_.lastCallWork();;) {
    const bool ended = co_await solving.takeTurn(shares::kTurnBeforeWalk);
    if (ended) co_return outcome;
    price = std::max(price, solver_.lastCallWork());
    if (!walk_) walk_.emplace(context_);
    if (!rotation_) rotation_.emplace(context_);
    for (walking_.add(shares::kTurnBeforeWalk / shares::kWalk); walking_.inCredit();) {
      co_await rotation_->index().update(size);
      const MinimalModel* const model = walk_->find(size, rotation_->index(), walking_);
      if (model != nullptr) {
        walking_.add(price / shares::kRewardOfWalk);
        walking_.capAt(shares::kModelsSavedUpFor * price);
        co_await context_.reporter.accept(*model);
        co_await rotation_->explore(*model, price);
      }
      co_await work.pauseOrPassTurn();
    }
  }
}

Task<> Accelerator::findMore(const MinimalModel& model) {
  // A member's saved phase would lead back to the models that are blocked.
  if (enabled_.supports && !std::exchange(foundOne_, true)) {
    for (const Lit member : context_.problem.objective) solver_.prefer(~member);
  }
  if (!rotates_) co_return;
  // The bound of a confined problem says nothing of what is minimal in the whole.
  if (context_.isConfined()) {
    if (!enabled_.certificates) co_return;
    if (!certified_) certified_.emplace(context_);
    co_return co_await certified_->explore(model, solver_.lastCallWork());
  }
  if (!rotation_) rotation_.emplace(context_);
  co_await rotation_->explore(model, solver_.lastCallWork());
}

Task<bool> Accelerator::blockTogether(std::span<int> sets) {
  if (enabled_.sharedBlocking) co_await sharedBlocking_.block(sets);
  co_return enabled_.sharedBlocking;
}

}  // namespace circlet
