#include "totals/cut_set_run.h"

#include "diagrams/sets_in_order.h"
#include "work/scheduler.h"

namespace circlet {

bool CutSetRun::suits(const SearchOptions& options) {
  return !options.asPublished() && !options.grouped && !options.smallest && options.decisions.empty() &&
         (options.order == Order::ByWeight || options.maxWeight == kBeyondAnyWeight);
}

CutSetRun::CutSetRun(const FaultTree& tree, const Problem& problem, SearchOptions options, int mostNodes)
    : tree_(tree),
      problem_(problem),
      options_(std::move(options)),
      mostNodes_(mostNodes),
      results_(work_, std::exchange(options_.resultLimit, 0), false),
      relay_(results_),
      task_(run()) {}

Status CutSetRun::advance(int64_t work) {
  if (results_.full()) return Status::Limit;
  work_.grant(work);
  if (task_.advance()) return Status::Complete;
  return results_.full() ? Status::Limit : Status::Running;
}

Task<> CutSetRun::run() {
  {
    Scheduler scheduler(work_);
    scheduler.add(search(), shares::kEqual);
    scheduler.add(buildDiagram(), shares::kEqual);
    int ended = co_await scheduler.run();
    if (ended == 1 && !built_) {
      scheduler.drop(ended);
      ended = co_await scheduler.run();
    }
    if (ended == 0) co_return;
  }
  co_await listDiagram();
}

Task<> CutSetRun::search() {
  // Until the diagram is there, each result must be remembered. After so many, the search waits for it.
  constexpr int64_t kMostRemembered = 100'000;
  Enumeration run(problem_, options_);
  for (Status status = Status::Running; status == Status::Running;) {
    if (isBuilding_ && results_.count() > kMostRemembered) {
      work_.charge(shares::kSliceOfInnerRun);
    } else {
      status = advanceWithin(run, work_);
      for (const ResultView& result : resultsIn(run.results().take()))
        co_await relay_.pass(result, isBuilding_);
      bounds_ = run.bounds();
    }
    co_await work_.pauseOrPassTurn();
  }
}

Task<> CutSetRun::buildDiagram() {
  built_ = co_await buildTopEvent(tree_, mostNodes_, work_);
  if (built_) {
    Diagram::Ref& sets = built_->function;
    sets = co_await cutSetsOf(tree_, *built_);
    const Diagram::Ref all = sets;
    if (options_.maxSize < sizeOf(tree_.events))
      sets = co_await built_->diagram.apply(Diagram::Op::AtMost, sets, options_.maxSize);
    isCutBySize_ = sets.node() != all.node();
  }
  if (built_ && built_->diagram.isFull()) built_.reset();
  isBuilding_ = false;
}

Task<> CutSetRun::listDiagram() {
  const bool byWeight = options_.order == Order::ByWeight;
  const std::vector<int>& atomOf = built_->atoms;
  std::vector<int64_t> costs;
  costs.reserve(atomOf.size());
  for (const int atom : atomOf)
    costs.push_back(byWeight ? static_cast<int64_t>(problem_.ofAtoms.weightOf(problem_.atoms[atom].lit.var()))
                             : 1);
  SetsInOrder sets(built_->diagram, built_->function.node(), std::move(costs), work_);
  const auto mostCost = static_cast<int64_t>(std::min<WeightSum>(options_.maxWeight, sets.greatestCost()));
  bounds_.sizeLimited = isCutBySize_;
  bounds_.weightLimited = mostCost < sets.greatestCost();
  std::vector<int32_t> atoms;
  const SetsInOrder::Receiver receive = [&](std::span<const Var> set, int64_t cost) {
    atoms.clear();
    for (const Var var : set) atoms.push_back(atomOf[var]);
    std::sort(atoms.begin(), atoms.end());
    if (byWeight)
      bounds_.weight = std::max<WeightSum>(bounds_.weight, cost);
    else
      bounds_.size = std::max(bounds_.size, sizeOf(set));
    const ResultView result{sizeOf(set), {}, atoms};
    return relay_.has(result) ? work_.pause() : relay_.pass(result, false);
  };
  co_await sets.give(mostCost, receive);
}

}  // namespace circlet
