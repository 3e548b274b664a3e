#include "accelerations/sweeps.h"

#include "accelerations/sweeper.h"

namespace circlet {
namespace {

constexpr int64_t kWorkBetweenLooks = 300;
// After the first model, cores pay while there are no more than a few, and one for so many models.
constexpr int kFreeCores = 2;
constexpr int kModelsForACore = 16;
// Against a weighted sum, cores cut the weights into crumbs even before the first model.
constexpr int64_t kWorkOnCoresOfSums = 100'000;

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
Task<bool> searchWithSweeps(const SearchContext& context, CoreGuidedSearch& search, Solver& solver,
                            const Results& results) {
  Work& work = context.work;
  const Objective& objective = search.objective();
  int coresToFirstModel = 0;
  WeightSum cheapest = 0;
  Task<> byCores = search.run();
  bool coresPay = true;
  const bool hasSums = hasWeightedSum(context.problem.theory);
  const int64_t start = work.spent();
  for (work.beginTurn(kWorkBetweenLooks); coresPay && !byCores.advance();) {
    if (work.turnPassed()) {
      if (context.found.count() == 0) {
        coresToFirstModel = sizeOf(objective.cores());
        cheapest = objective.lowerBound();
      }
      coresPay = sizeOf(objective.cores()) - coresToFirstModel <=
                 kFreeCores + context.found.count() / kModelsForACore;
      if (hasSums && work.spent() > start + kWorkOnCoresOfSums) coresPay = false;
      work.beginTurn(kWorkBetweenLooks);
    }
    co_await work.pause();
  }
  work.beginTurn(Work::kUnlimited);
  if (coresPay) co_return search.beyondLimit();
  Sweeper sweeper(context, search, solver, results);
  const WeightSum step = objective.lowerBound() - cheapest;
  if (hasSums) sweeper.forgetCores();
  co_return co_await sweeper.run(step);
}

}  // namespace circlet
