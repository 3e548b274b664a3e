#include "accelerations/side_list.h"

#include <map>
#include <set>

#include "accelerations/any_order.h"
#include "accelerations/covers.h"
#include "search/model_list.h"
#include "sets/set_index.h"
#include "work/scheduler.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

// Null where the list would not pay: by size alone, the search is about as fast.
const shares::Turns* turnsOfList(const SearchContext& context) {
  if (!context.options.accelerations.sideList) return nullptr;
  if (context.isConfined()) return &shares::kListBesideDecisions;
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

// Passes on the list's models that agree with the decisions. A collision of hashes can only hold one back,
// which the search or the end of the list then gives.
class SideRelay {
 public:
  SideRelay(ModelList& list, const SearchContext& context)
      : list_(list), context_(context), reported_(context.found, context.work) {}

  static bool suits(const SearchContext& context) {
    const Order order = context.options.order;
    return context.isConfined() &&
           (order == Order::Any || (order == Order::BySize && context.problem.levelCount == 1));
  }

  Task<> beside(Task<> listing) {
    Strand strand(std::move(listing), context_.work);
    for (;;) {
      const bool ended = co_await strand.takeTurn(shares::kSliceOfInnerRun);
      if (ended) co_return;
      co_await passOn();
      co_await context_.work.pauseOrPassTurn();
    }
  }

  int64_t passedOn() const { return passedOn_; }

 private:
  Task<> passOn() {
    const FoundSets& sets = list_.sets();
    for (; seen_ < sets.count(); ++seen_) {
      if (list_.modelAt(seen_).values.holdsAll(context_.decided))
        waiting_[sets.sizeAt(seen_)].push_back(seen_);
    }
    const int largest = context_.options.order == Order::Any ? INT32_MAX : list_.lowerBound();
    co_await reported_.update(SetIndex::kAnySize);
    for (; !waiting_.empty() && waiting_.begin()->first <= largest; waiting_.erase(waiting_.begin())) {
      for (const int index : waiting_.begin()->second) {
        if (reported_.met(SetIndex::hashOf(sets[index]))) continue;
        ++passedOn_;
        co_await context_.reporter.accept(list_.modelAt(index));
      }
    }
  }

  ModelList& list_;
  const SearchContext& context_;
  SetIndex reported_;
  std::map<int, std::vector<int>> waiting_;  // by size
  int seen_ = 0;
  int64_t passedOn_ = 0;
};

}  // namespace

Task<> searchWithSideList(Task<> search, const SearchContext& context, std::vector<Var> shown) {
  const bool covering = context.options.accelerations.covers && isCovering(context.whole);
  const shares::Turns* const turns = covering ? &shares::kListOfCovers : turnsOfList(context);
  if (turns == nullptr) co_return co_await std::move(search);
  ModelList list(context.whole, context.options.accelerations, std::move(shown), context.work);
  SideRelay relay(list, context);
  Task<> listing = covering ? listCovers(list.context()) : listInAnyOrder(list.context());
  Scheduler scheduler(context.work);
  scheduler.add(std::move(search), shares::kEqual);
  scheduler.add(SideRelay::suits(context) ? relay.beside(std::move(listing)) : std::move(listing), *turns,
                [&] { return !list.isTooLong(shares::kListedForOnePassedOn * relay.passedOn()); });
  const int ended = co_await scheduler.run();
  if (ended == 1) co_await reportTheRest(list, context);
}

}  // namespace circlet
