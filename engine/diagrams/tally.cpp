#include "diagrams/tally.h"

#include <cmath>

namespace circlet {
namespace {

constexpr int64_t kMostBytesOfCounts = int64_t{1} << 28;

// A family's nodes by themselves, children first. 0 and 1 are the constants, and the last is the root.
struct FamilyNode {
  Var var;
  int low;
  int high;
  int isCounted;
};

std::vector<FamilyNode> nodesOfFamily(const Diagram& diagram, int family) {
  std::vector<FamilyNode> nodes(family == Diagram::kZero ? 1 : 2);
  std::vector<int> places(family + 2);
  places[Diagram::kOne] = 1;
  for (const int index : diagram.nodesBelow(family)) {
    const auto& [var, low, high, next] = diagram[index];
    places[index] = sizeOf(nodes);
    nodes.push_back({var, places[low], places[high], diagram.isCounted(var) ? 1 : 0});
  }
  return nodes;
}

template <typename Count>
struct SizeCounts {
  int least = 0;
  std::vector<Count> counts = {};

  void add(const SizeCounts& other, int shift) {
    if (other.counts.empty()) return;
    const int first = other.least + shift;
    if (counts.empty()) least = first;
    counts.insert(counts.begin(), std::max(0, least - first), Count(0));
    least = std::min(least, first);
    counts.resize(std::max(sizeOf(counts), first - least + sizeOf(other.counts)), Count(0));
    for (int at = 0; at < sizeOf(other.counts); ++at) counts[first - least + at] += other.counts[at];
  }
};

template <typename Count>
Task<std::optional<Tally>> tallyWith(const std::vector<FamilyNode>& nodes, int variableCount,
                                     int64_t bytesOfCount, Work& work) {
  const int root = sizeOf(nodes) - 1;
  std::vector<int> lastParent(nodes.size());
  for (int index = 2; index <= root; ++index)
    lastParent[nodes[index].low] = lastParent[nodes[index].high] = index;
  std::vector<SizeCounts<Count>> sizes(nodes.size());
  std::vector<Count> below(nodes.size(), Count(0));
  sizes[1].counts = {below[1] = Count(1)};
  int64_t held = 2 * static_cast<int64_t>(root);
  for (int index = 2; index <= root; ++index) {
    const auto [var, low, high, isCounted] = nodes[index];
    (below[index] = below[low]) += below[high];
    sizes[index] = sizes[low];
    sizes[index].add(sizes[high], isCounted);
    held += sizeOf(sizes[index].counts);
    for (const int child : {low, high}) {
      if (lastParent[child] == index) held -= sizeOf(std::exchange(sizes[child], {}).counts);
    }
    if (held * bytesOfCount > kMostBytesOfCounts) co_return std::nullopt;
    work.charge(10 + sizeOf(sizes[index].counts) * bytesOfCount / 8);
    co_await work.pauseOrPassTurn();
  }

  std::vector<Count> above(nodes.size(), Count(0));
  std::vector<Count> with(variableCount, Count(0));
  above[root] = Count(1);
  for (int index = root; index >= 2; --index) {
    const auto [var, low, high, isCounted] = nodes[index];
    above[low] += above[index];
    above[high] += above[index];
    with[var] += above[index] * below[high];
    work.charge(bytesOfCount * bytesOfCount / 64);
    co_await work.pauseOrPassTurn();
  }
  Tally tally{std::vector<BigCount>(sizes[root].least), std::vector<BigCount>(with.begin(), with.end())};
  for (const Count& count : sizes[root].counts) tally.bySize.emplace_back(count);
  co_return tally;
}

}  // namespace

Task<std::optional<Tally>> tallyOf(const Diagram& diagram, int family, int variableCount, Work& work) {
  if (family == Diagram::kZero) co_return Tally{{}, std::vector<BigCount>(variableCount)};
  const std::vector<FamilyNode> nodes = nodesOfFamily(diagram, family);
  // The logarithm of each count, which itself may be beyond a double.
  std::vector<double> bits(nodes.size());
  for (int index = 2; index < sizeOf(nodes); ++index) {
    const auto [less, more] = std::minmax(bits[nodes[index].low], bits[nodes[index].high]);
    bits[index] = nodes[index].low == 0 ? more : more + std::log2(1 + std::exp2(less - more));
  }
  constexpr int kBytesBesideDigits = 32;
  Task<std::optional<Tally>> counting =
      bits.back() < 63
          ? tallyWith<uint64_t>(nodes, variableCount, sizeof(uint64_t), work)
          : tallyWith<BigCount>(nodes, variableCount,
                                kBytesBesideDigits + static_cast<int64_t>(bits.back() / 8), work);
  co_return co_await std::move(counting);
}

int leastSizeIn(const Diagram& diagram, int family) {
  const std::vector<FamilyNode> nodes = nodesOfFamily(diagram, family);
  std::vector<int> least(nodes.size());
  least[0] = INT32_MAX;
  for (int index = 2; index < sizeOf(nodes); ++index)
    least[index] = std::min(least[nodes[index].low], least[nodes[index].high] + nodes[index].isCounted);
  return least.back();
}

}  // namespace circlet
