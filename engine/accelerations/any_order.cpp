#include "accelerations/any_order.h"

#include "accelerations/finder.h"
#include "work/scheduler.h"

namespace circlet {
Task<> searchInAnyOrder(const SearchContext& context, CoreGuidedSearch& bySize, const Results& results) {
  FalseFirstSearch falseFirst(context);
  co_await falseFirst.load();
  Scheduler scheduler(context.work, [&] { return results.count(); });
  scheduler.add(bySize.run(), shares::kRaisingBound);
  scheduler.add(falseFirst.run(), shares::kFindingResults);
  co_await scheduler.run();
}

}  // namespace circlet
