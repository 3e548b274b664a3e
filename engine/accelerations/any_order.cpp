#include "accelerations/any_order.h"

#include "accelerations/accelerator.h"
#include "accelerations/finder.h"
#include "work/scheduler.h"

namespace circlet {
namespace {

Task<> takeTurnsWithFinder(const SearchContext& context, Task<> bySize) {
  Scheduler scheduler(context.work, [&] { return context.reporter.resultCount(); });
  if (context.options.accelerations.cores) scheduler.add(std::move(bySize), shares::kRaisingBound);
  scheduler.add(findInAnyOrder(context), shares::kFindingResults);
  co_await scheduler.run();
}

}  // namespace

Task<> searchInAnyOrder(const SearchContext& context, CoreGuidedSearch& bySize) {
  return takeTurnsWithFinder(context, bySize.run());
}

Task<> listInAnyOrder(const SearchContext& context) {
  return takeTurnsWithFinder(context, listBySize(context));
}

Task<> listBySize(const SearchContext& context) {
  Solver solver(context.work);
  Accelerator accelerator(context, solver);
  CoreGuidedSearch search(context, solver, accelerator);
  co_await search.run();
}

}  // namespace circlet
