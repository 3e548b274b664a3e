#include "accelerations/side_list.h"

#include <set>

#include "accelerations/any_order.h"
#include "accelerations/covers.h"
#include "search/model_list.h"
#include "work/scheduler.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

// Null where the list would not pay: by size alone, the search is about as fast.
const shares::Turns* turnsOfList(const SearchContext& context) {
  if (!context.options.accelerations.sideList) return nullptr;
  if (&context.problem != &context.whole) return &shares::kListBesideDecisions;
  if (!context.ranking.byWeight() || context.ranking.membersAreAlike()) return nullptr;
  return context.problem.levelCount > 1 ? &shares::kListBesidePriorities : &shares::kListBesideWeights;
}

Task<> reportTheRest(ModelList& list, const SearchContext& context) {
  std::set<LitSpan, LexicallyLess> reported;
  for (int index = 0; index < context.found.count(); ++index) {
    reported.insert(context.found[index]);
    context.work.charge(40);
    co_await context.work.pause();
  }
  std::vector<std::pair<Cost, int>> rest;
  for (int index = 0; index < list.sets().count(); ++index) {
    const MinimalModel& model = list.modelAt(index);
    if (model.values.holdsAll(context.decided) && !reported.contains(list.sets()[index]))
      context.ranking.costOf(model.trueObjective, rest.emplace_back(Cost(), index).first);
    context.work.charge(30);
    co_await context.work.pause();
  }
  stableSort(rest.begin(), rest.end(),
             [](const auto& a, const auto& b) { return isCheaper(a.first, b.first); });
  for (const auto& [cost, index] : rest) {
    co_await context.reporter.reach(cost);
    co_await context.reporter.accept(list.modelAt(index));
  }
}

}  // namespace

Task<> searchWithSideList(Task<> search, const SearchContext& context, std::vector<Var> shown) {
  const bool covering = context.options.accelerations.covers && isCovering(context.whole);
  const shares::Turns* const turns = covering ? &shares::kListOfCovers : turnsOfList(context);
  if (turns == nullptr) co_return co_await std::move(search);
  ModelList list(context.whole, context.options.accelerations, std::move(shown), context.work);
  Scheduler scheduler(context.work);
  scheduler.add(std::move(search), shares::kEqual);
  scheduler.add(covering ? listCovers(list.context()) : listInAnyOrder(list.context()), *turns,
                [&] { return !list.isTooLong(); });
  const int ended = co_await scheduler.run();
  if (ended == 1) co_await reportTheRest(list, context);
}

}  // namespace circlet
