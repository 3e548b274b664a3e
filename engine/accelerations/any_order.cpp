#include "accelerations/any_order.h"

#include "accelerations/finder.h"
#include "work/scheduler.h"

namespace circlet {
Task<> searchInAnyOrder(const SearchContext& context, CoreGuidedSearch& bySize, const Results& results) {
  Scheduler scheduler(context.work, [&] { return results.count(); });
  if (context.options.accelerations.cores) scheduler.add(bySize.run(), shares::kRaisingBound);
  scheduler.add(findInAnyOrder(context), shares::kFindingResults);
  co_await scheduler.run();
}

}  // namespace circlet
