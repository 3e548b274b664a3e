#include "accelerations/sweeps.h"

#include "accelerations/sweeper.h"
#include "work/scheduler.h"

namespace circlet {
namespace {

// After the first model, cores pay while there are no more than a few, and one for so many models.
constexpr int kFreeCores = 2;
constexpr int kModelsForACore = 16;

bool hasWeightedSum(const ConstraintList& theory) {
  for (const Constraint constraint : theory) {
    if (constraint.isWeighted()) return true;
  }
  return false;
}

}  // namespace

bool suitsSweeps(const SearchContext& context) {
  const Circumscription& problem = context.problem;
  return context.ranking.byWeight() && !context.ranking.membersAreAlike() && problem.levelCount == 1 &&
         problem.weightOf(problem.objective) > 0;
}

// A turn ends only within a SAT call, where the search can be left for good.
Task<bool> searchWithSweeps(const SearchContext& context, CoreGuidedSearch& search, Solver& solver) {
  Work& work = context.work;
  const Objective& objective = search.objective();
  int coresToFirstModel = 0;
  WeightSum cheapest = 0;
  Strand byCores(search.run(), work);
  const bool hasSums = hasWeightedSum(context.problem.theory);
  // Against a weighted sum, cores split the weights ever finer even before the first model.
  int64_t deadline = Work::kUnlimited;
  do {
    const bool ended = co_await byCores.takeTurn(shares::kLookAtCores);
    if (ended) co_return search.beyondLimit();
    if (hasSums && search.isLoaded()) deadline = std::min(deadline, work.spent() + shares::kCoresOfSums);
    if (context.found.count() == 0) {
      coresToFirstModel = sizeOf(objective.cores());
      cheapest = objective.lowerBound();
    }
  } while (work.spent() <= deadline && sizeOf(objective.cores()) - coresToFirstModel <=
                                           kFreeCores + context.found.count() / kModelsForACore);
  Sweeper sweeper(context, search, solver);
  const WeightSum step = objective.lowerBound() - cheapest;
  if (hasSums) sweeper.forgetCores();
  co_return co_await sweeper.run(step);
}

}  // namespace circlet
