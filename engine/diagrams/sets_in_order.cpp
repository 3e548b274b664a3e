#include "diagrams/sets_in_order.h"

#include "work/stable_sort.h"

namespace circlet {

SetsInOrder::SetsInOrder(const Diagram& diagram, int family, std::vector<int64_t> costs, Work& work)
    : diagram_(diagram), family_(family), costs_(std::move(costs)), ranges_(family + 2), work_(work) {
  ranges_[Diagram::kZero] = {INT64_MAX / 2, INT64_MIN / 2};
  for (const int node : diagram.nodesBelow(family)) {
    const auto& [var, low, high, next] = diagram[node];
    ranges_[node] = {std::min(ranges_[low].least, ranges_[high].least + costs_[var]),
                     std::max(ranges_[low].most, ranges_[high].most + costs_[var])};
  }
}

Task<> SetsInOrder::walk(const Range& wanted, const Receiver& receive) {
  struct Visit {
    int node;
    int64_t cost;
    int length;  // of the set before it
    Var added;   // or -1
  };
  std::vector<Var> set;
  for (std::vector<Visit> pending{{family_, 0, 0, -1}}; !pending.empty();) {
    const auto [node, cost, length, added] = pending.back();
    pending.pop_back();
    if (cost + ranges_[node].least > wanted.most || cost + ranges_[node].most < wanted.least) continue;
    set.resize(length);
    if (added >= 0) set.push_back(added);
    work_.charge(2);
    if (node != Diagram::kOne) {
      const auto& [var, low, high, next] = diagram_[node];
      pending.push_back({low, cost, sizeOf(set), -1});
      pending.push_back({high, cost + costs_[var], sizeOf(set), var});
      if (ranges_[low].least == ranges_[node].least) std::swap(pending.back(), pending[pending.size() - 2]);
    }
    const Work::Pause pause = node == Diagram::kOne ? receive(set, cost) : work_.pause();
    co_await pause;
  }
}

Task<> SetsInOrder::give(int64_t mostCost, Receiver receive) {
  constexpr int kFirstRound = 64;
  constexpr int kLongestRound = 1 << 18;
  struct Found {
    int64_t cost;
    std::vector<Var> set;
  };
  std::vector<Found> found;
  const auto sortFound = [&] {
    stableSort(found.begin(), found.end(), [](const Found& a, const Found& b) { return a.cost < b.cost; });
    work_.charge(10 * static_cast<int64_t>(found.size()));
  };
  Range wanted{0, mostCost};
  int length = kFirstRound;
  const Receiver collect = [&](std::span<const Var> set, int64_t cost) {
    found.push_back({cost, {set.begin(), set.end()}});
    if (sizeOf(found) == 2 * length) {
      sortFound();
      wanted.most = found[length].cost - 1;
      std::erase_if(found, [&](const Found& one) { return one.cost > wanted.most; });
    }
    return work_.pause();
  };
  for (; wanted.least <= mostCost; length = std::min(4 * length, kLongestRound)) {
    co_await walk(wanted, collect);
    sortFound();
    for (const Found& one : found) co_await receive(one.set, one.cost);
    found.clear();
    if (wanted.most == mostCost) break;
    const Range cut{wanted.most + 1, wanted.most + 1};
    co_await walk(cut, receive);
    wanted = {cut.most + 1, mostCost};
  }
}

}  // namespace circlet
