#include "accelerations/sweeper.h"

#include "logic/capacity.h"
#include "work/shares.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

// The limit on weight is reached in one sweep from so many steps away.
constexpr int kLastStride = 4;
constexpr int64_t kFewestWaiting = 1000;
constexpr int64_t kFewestWaitingIfHard = 4;

WeightSum commonDivisor(const Circumscription& problem) {
  WeightSum divisor = 0;
  for (const Lit member : problem.objective) {
    for (WeightSum rest = problem.weightOf(member); rest != 0;) divisor = std::exchange(rest, divisor % rest);
  }
  return divisor;
}

}  // namespace

Sweeper::Sweeper(const SearchContext& context, CoreGuidedSearch& search, Solver& solver)
    : context_(context),
      search_(search),
      objective_(search.objective()),
      solver_(solver),
      minimiser_(context.problem, context.work),
      model_(context.problem.variableCount),
      unit_(commonDivisor(context.problem)),
      floor_(objective_.lowerBound()) {}

void Sweeper::forgetCores() {
  objective_.restart();
  objective_.assumeFalse();
}

Task<bool> Sweeper::run(WeightSum step) {
  const Circumscription& problem = context_.problem;
  solver_.branchFirstOn(negated(problem.objective), {},
                        shares::kPatienceOfSweeps * sizeOf(context_.variables));
  const WeightSum total = problem.weightOf(problem.objective);
  const WeightSum heaviest = std::min(context_.options.maxWeight, total);
  const int64_t start = context_.work.spent();
  while (floor_ <= heaviest) {
    const int64_t before = context_.work.spent();
    step = std::max(step, unit_);
    ceiling_ = (heaviest - floor_) / kLastStride < step ? heaviest : floor_ + step - 1;
    const bool anyLeft = co_await sweep();
    if (!anyLeft) co_return false;
    // Each sweep proves again what the last one did, so their work should grow geometrically, and no faster.
    step = ceiling_ + 1 - floor_;
    if (context_.work.spent() - before < before - start + shares::kShortSweep) step *= 2;
    floor_ = (ceiling_ / unit_ + 1) * unit_;
    co_await context_.reporter.reach(Cost(1, floor_));
  }
  co_return heaviest < total;
}

// False if no model is left at any weight.
Task<bool> Sweeper::sweep() {
  escape_ = Lit::of(solver_.addImpliedVariable());
  objective_.spellOut(ceiling_ - objective_.lowerBound());
  imposeCeiling();
  waiting_.clear();
  for (;;) {
    co_await search_.catchUp();
    const bool found = co_await findModel();
    if (!found) break;
    co_await context_.reporter.report(model_);
    const WeightSum weight = context_.problem.weightOf(model_.trueObjective);
    if (weight > floor_) waiting_.push_back(weight);
    if (sizeOf(waiting_) > 2 * resultsWanted()) lowerCeiling();
  }
  const bool anyLeft = !solver_.core().empty();
  solver_.release(escape_);
  co_return anyLeft;
}

Task<bool> Sweeper::findModel() {
  const Outcome outcome = co_await solver_.solve();
  if (outcome == Outcome::Unsatisfiable) co_return false;
  model_.read(solver_, context_.problem, context_.variables);
  if (solver_.hasLostPatience()) co_await minimiser_.minimise(model_);
  co_return true;
}

int64_t Sweeper::resultsWanted() const {
  const int64_t limit = context_.options.resultLimit;
  const int64_t some = (solver_.hasLostPatience() ? kFewestWaitingIfHard : kFewestWaiting) +
                       2 * context_.reporter.resultCount();
  return limit > 0 ? std::min(some, limit - context_.reporter.resultCount()) : some;
}

// So that no result waits for far more than have been shown.
void Sweeper::lowerCeiling() {
  stableSort(waiting_.begin(), waiting_.end());
  ceiling_ = std::min(ceiling_, waiting_[waiting_.size() / 2] - 1);
  std::erase_if(waiting_, [&](WeightSum weight) { return weight > ceiling_; });
  imposeCeiling();
}

void Sweeper::imposeCeiling() {
  const WeightSum slack = ceiling_ - objective_.lowerBound();
  assert(slack >= 0);
  Lits assumptions{~escape_};
  Lits affordable;
  std::vector<WeightSum> weights;
  for (const Lit lit : objective_.lits()) {
    if (objective_.tierOf(lit) > 0) continue;
    if (objective_.weightLeft(lit) > slack) {
      assumptions.push_back(~lit);
    } else {
      affordable.push_back(lit);
      weights.push_back(objective_.weightLeft(lit));
    }
  }
  ConstraintList ceiling;
  addCapacity(ceiling, affordable, weights, slack, escape_);
  for (const Constraint constraint : ceiling) solver_.addCeiling(constraint);
  solver_.assume(assumptions);
}

}  // namespace circlet
