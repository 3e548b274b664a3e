#include "conflicts/mus_enumeration.h"

#include <algorithm>

#include "conflicts/bounded_search.h"
#include "conflicts/checker.h"
#include "conflicts/region_search.h"
#include "work/scheduler.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

Task<> writeUpToWantedSize(const Part& part, ConflictWriter& writer, Work& work) {
  BoundedSearch search(part, work);
  co_await search.load();
  for (;;) {
    search.limitSize(writer.wantedSize());
    const std::optional<Members> conflict = co_await search.next();
    if (!conflict) co_return;
    const Members numbers = part.originsOf(*conflict);
    co_await writer.write(numbers);
  }
}

// Those members that are in every conflict become one, which leaves much more to simplify. If `conflict`
// is the only one, nothing is left.
Task<Part> withCommonMerged(const Part& part, const Members& conflict, int64_t budget,
                            const Accelerations& enabled, Work& work) {
  Checker checker(part, enabled, work);
  co_await checker.load();
  const Lits kept = co_await checker.minimiser().commonAmong(keeping(conflict), budget);
  const Members common = membersIn(kept);
  if (common == conflict) co_return Part{};
  co_return co_await simplified(withOneFor(part, common), enabled, work);
}

}  // namespace

MusEnumeration::MusEnumeration(const Problem& source, SearchOptions options)
    : source_(source),
      options_(std::move(options)),
      results_(work_, options_.resultLimit, false),
      writer_(results_, options_, work_),
      task_(run()) {}

Status MusEnumeration::advance(int64_t work) {
  work_.grant(work);
  if (!results_.full() && task_.advance()) return Status::Complete;
  return results_.full() ? Status::Limit : Status::Running;
}

Task<> MusEnumeration::run() {
  const Part whole =
      co_await simplified(wholePart(source_, options_.hardened), options_.accelerations, work_);
  const bool hopeless = co_await hardConstraintsConflict(whole);
  if (hopeless) {
    co_await writer_.write({});
  } else {
    co_await writeConflictsOf(whole);
  }
  co_await writer_.finish();
}

Task<> MusEnumeration::writeConflictsOf(const Part& whole) {
  Components components = co_await componentsOf(whole, options_.accelerations, work_);
  deadline_ = work_.spent() + shares::kWaitForSmallerConflict;
  const std::vector<Site> sites = co_await writeFirstConflicts(components);
  for (const Site& site : sites) {
    if (!hasSmallEnough()) co_await writeOthers(site);
  }
}

Task<bool> MusEnumeration::hardConstraintsConflict(const Part& whole) {
  const Members none;
  const Part hard = partOf(whole, none, none, work_);
  Checker checker(hard, options_.accelerations, work_);
  co_await checker.load();
  const Outcome outcome = co_await checker.check(none);
  co_return outcome == Outcome::Unsatisfiable;
}

Task<std::vector<MusEnumeration::Site>> MusEnumeration::writeFirstConflicts(Components& components) {
  std::vector<Site> sites;
  std::vector<Members> waiting = std::move(components.stated);
  for (const Part& part : components.parts) {
    if (work_.spent() > deadline_) co_await writeSmallestFirst(std::exchange(waiting, {}));
    if (hasSmallEnough()) break;
    const int64_t before = work_.spent();
    Checker checker(part, options_.accelerations, work_);
    co_await checker.load();
    const Members all = part.everyMember();
    const Outcome outcome = co_await checker.check(all);
    if (outcome == Outcome::Satisfiable) continue;
    const Members core = checker.core();
    const Members none;
    Members first = co_await checker.shrink(core, none);
    waiting.push_back(part.originsOf(first));
    sites.push_back({&part, std::move(first), work_.spent() - before});
  }
  co_await writeSmallestFirst(std::move(waiting));
  co_return sites;
}

Task<> MusEnumeration::writeSmallestFirst(std::vector<Members> conflicts) {
  stableSort(conflicts.begin(), conflicts.end(), [](const Members& a, const Members& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  for (const Members& conflict : conflicts) co_await writer_.write(conflict);
}

Task<> MusEnumeration::writeOthers(const Site& site) {
  const Accelerations& enabled = options_.accelerations;
  const Part part = co_await withCommonMerged(*site.part, site.first,
                                              shares::kLeastMergingOfCommon + site.work, enabled, work_);
  if (part.memberCount() == 0) co_return;
  const Members first = site.part->originsOf(site.first);
  RegionSearch regions(part, part.standingFor(first), enabled, writer_, work_);
  if (writer_.wantedSize() >= part.weightOf(part.everyMember())) co_return co_await regions.run();
  writer_.rememberFrom(first);
  co_await writeWantedSizes(part, regions.run());
  writer_.forget();
}

// The regions give many conflicts soon, and the bounded search knows when no small one is left. They take
// turns until one of them ends.
Task<> MusEnumeration::writeWantedSizes(const Part& part, Task<> everySize) {
  Scheduler scheduler(work_);
  scheduler.add(std::move(everySize), shares::kEqual);
  scheduler.add(writeUpToWantedSize(part, writer_, work_), shares::kEqual);
  const int ended = co_await scheduler.run([&] { return !hasSmallEnough(); });
  if (ended == 1) writer_.noteUnexplored();
}

}  // namespace circlet
