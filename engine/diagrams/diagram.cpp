#include "diagrams/diagram.h"

#include <tuple>

namespace circlet {
namespace {

constexpr int kFirstBuckets = 1 << 12;
constexpr int kFirstCollection = 1 << 19;
constexpr int kBucketsForOneKnown = 2;
constexpr int kStepsAtOnce = 500;
constexpr int kWorkOfAStep = 8;

uint32_t hashOfThree(uint32_t one, uint32_t two, uint32_t three) {
  const uint64_t mixed =
      (one * 0x9E3779B97F4A7C15U + two * 0xC2B2AE3D27D4EB4FU + three) * 0xD6E8FEB86659FD93U;
  return static_cast<uint32_t>(mixed >> 32);
}

// Most of the time goes to waiting for memory. Nodes that were made together are used together, so these two
// keep them close in the tables, which doubles the speed.
uint32_t hashOfNode(uint32_t low, uint32_t high, uint32_t var) {
  constexpr uint32_t kScatter = 1024;
  return std::max(low, high) + hashOfThree(low, high, var) % kScatter;
}

uint32_t hashOfCall(uint32_t first, uint32_t second, uint32_t op) {
  constexpr uint32_t kBlock = 64;
  return hashOfThree(first / kBlock, second / kBlock, op) + first % kBlock + 7 * (second % kBlock);
}

}  // namespace

Diagram::Diagram(int mostNodes, Work& work)
    : mostNodes_(mostNodes),
      work_(work),
      nodes_{{kBottom, kZero, kZero, 0}, {kBottom, kOne, kOne, 0}},
      buckets_(kFirstBuckets),
      known_(kFirstBuckets / kBucketsForOneKnown),
      nextCollection_(std::min(kFirstCollection, mostNodes / 2)) {}

int Diagram::intern(Var var, int low, int high) {
  int& first = buckets_[hashOfNode(low, high, var) & (buckets_.size() - 1)];
  for (int node = first; node != 0; node = nodes_[node].next) {
    if (nodes_[node].low == low && nodes_[node].high == high && nodes_[node].var == var) return node;
  }
  full_ = full_ || size() >= mostNodes_;
  if (full_) return kZero;
  // WebAssembly's memory never shrinks, so a large table takes its last room at once. Unused pages cost
  // nothing.
  if (size() >= 2 * kFirstCollection) nodes_.reserve(mostNodes_);
  nodes_.push_back({var, low, high, first});
  first = size() - 1;
  if (nodes_.size() > buckets_.size()) {
    buckets_.resize(2 * buckets_.size());
    rehash();
    const std::vector<Known> old = std::exchange(
        known_, std::vector<Known>(std::min<size_t>(buckets_.size() / kBucketsForOneKnown, 1 << 22)));
    for (const Known& entry : old) knownOf(entry.call) = entry;
  }
  return size() - 1;
}

void Diagram::rehash() {
  std::fill(buckets_.begin(), buckets_.end(), 0);
  for (int index = 2; index < size(); ++index) {
    Node& node = nodes_[index];
    node.next =
        std::exchange(buckets_[hashOfNode(node.low, node.high, node.var) & (buckets_.size() - 1)], index);
  }
  work_.charge(size());
}

Diagram::Known& Diagram::knownOf(const Call& call) {
  return known_[hashOfCall(call.first, call.second, static_cast<uint32_t>(call.op)) & (known_.size() - 1)];
}

void Diagram::collect() {
  // Meanwhile `next` is a mark, and then the new place.
  for (Node& node : nodes_) node.next = 0;
  for (const int root : roots_) nodes_[root].next = 1;
  for (int index = size() - 1; index > kOne; --index) {
    if (nodes_[index].next != 0) nodes_[nodes_[index].low].next = nodes_[nodes_[index].high].next = 1;
  }
  nodes_[kZero].next = kZero;
  nodes_[kOne].next = kOne;
  int count = 2;
  for (int index = 2; index < size(); ++index) {
    Node& node = nodes_[index];
    if (node.next != 0) node = {node.var, nodes_[node.low].next, nodes_[node.high].next, count++};
  }
  for (int& root : roots_) root = nodes_[root].next;
  for (int index = 2; index < size(); ++index) {
    if (nodes_[index].next != 0) nodes_[nodes_[index].next] = nodes_[index];
  }
  nodes_.resize(count);
  rehash();
  std::fill(known_.begin(), known_.end(), Known{});
  nextCollection_ = std::min(std::max(kFirstCollection, 4 * count), count + (mostNodes_ - count) / 2);
}

std::vector<int> Diagram::nodesBelow(int root) const {
  std::vector<bool> reached(root + 2);
  reached[root] = true;
  std::vector<int> below;
  for (int node = root; node > kOne; --node) {
    if (!reached[node]) continue;
    below.push_back(node);
    reached[nodes_[node].low] = true;
    reached[nodes_[node].high] = true;
  }
  std::reverse(below.begin(), below.end());
  return below;
}

// It may put the call into a simpler form that has the same result.
int Diagram::trivialResult(Call& call) const {
  int& first = call.first;
  int& second = call.second;
  if (call.op > Op::Xor) return trivialResultOnSets(call);
  if (first > second) std::swap(first, second);
  if (first == second) return call.op == Op::Xor ? kZero : first;
  if (first == kZero) return call.op == Op::And ? kZero : second;
  if (first == kOne && call.op != Op::Xor) return call.op == Op::And ? second : kOne;
  return kOpen;
}

int Diagram::trivialResultOfWithout(Call& call) const {
  const int first = call.first;
  int& second = call.second;
  // Only the family of the empty set has that set.
  if (first == kOne) return second == kOne ? kZero : kOne;
  while (nodes_[second].var < nodes_[first].var) second = nodes_[second].low;
  if (second == kZero) return first;
  return second == kOne || second == first ? kZero : kOpen;
}

int Diagram::trivialResultOnSets(Call& call) const {
  const int first = call.first;
  int& second = call.second;
  if (first == kZero) return kZero;
  const Var var = nodes_[first].var;
  switch (call.op) {
    case Op::Falsifying:
      while (nodes_[second].var < var) second = nodes_[second].low;
      if (second > kOne) return kOpen;
      return second == kZero ? first : kZero;
    case Op::Without:
      return trivialResultOfWithout(call);
    case Op::Exists:
      return var > second ? first : kOpen;
    case Op::AtMost:
      if (second < 0) return kZero;
      return first == kOne ? kOne : kOpen;
    case Op::Select:
      if (var <= Lit::fromIndex(second).var()) return kOpen;
      return Lit::fromIndex(second).positive() ? kZero : first;
    case Op::Spread:
      return second == sizeOf(free_) ? first : kOpen;
    default:
      return first == kOne ? kOne : kOpen;
  }
}

// Goes down the low branches until `result_` has the answer to a call.
void Diagram::descend(Call call) {
  for (;;) {
    result_ = trivialResult(call);
    if (result_ != kOpen) return;
    const Known& known = knownOf(call);
    result_ = known.result;
    if (known.call.first == call.first && known.call.second == call.second && known.call.op == call.op)
      return;

    const Node& node = nodes_[call.first];
    Var var = node.var;
    Call low{call.op, node.low, call.second};
    Call high{call.op, node.high, call.second};
    if (call.op <= Op::Falsifying) {
      const Node& other = nodes_[call.second];
      if (other.var < var) low.first = high.first = call.first;
      if (other.var <= var)
        std::tie(var, low.second, high.second) = std::tuple{other.var, other.low, other.high};
    } else if (call.op == Op::Without && nodes_[call.second].var == var) {
      low.second = nodes_[call.second].low;
      high.second = nodes_[call.second].high;
    } else if (call.op == Op::AtMost) {
      high.second -= counted_[var] ? 1 : 0;
    } else if (call.op == Op::Select && var == Lit::fromIndex(call.second).var()) {
      result_ = Lit::fromIndex(call.second).positive() ? family(var, kZero, node.high) : node.low;
      return;
    } else if (call.op == Op::Spread && free_[call.second] < var) {
      var = free_[call.second];
      low = high = {call.op, call.first, call.second + 1};
    }
    stack_.push_back({call, high, var, kOpen, 0});
    call = low;
  }
}

bool Diagram::advance(int steps) {
  for (; !stack_.empty() && steps > 0 && !full_; --steps) {
    Frame& frame = stack_.back();
    const Op op = frame.call.op;
    const bool quantifies = op == Op::Exists && frame.var == frame.call.second;
    if (++frame.stage == 1) {
      frame.low = result_;
      descend(frame.high);
    } else if (frame.stage == 2 && quantifies) {
      descend({Op::Or, frame.low, result_});
    } else if (frame.stage == 2 && op == Op::Without && nodes_[frame.call.second].var == frame.var) {
      descend({op, result_, nodes_[frame.call.second].low});
    } else if (frame.stage == 2 && op == Op::Minimal) {
      descend({Op::Without, result_, frame.low});
    } else if (frame.stage == 2 && op == Op::MinimalOfMonotone) {
      descend({Op::Falsifying, result_, nodes_[frame.call.first].low});
    } else {
      const bool isFunction = op <= Op::Xor || op == Op::Exists;
      if (!quantifies)
        result_ = isFunction ? branch(frame.var, frame.low, result_) : family(frame.var, frame.low, result_);
      knownOf(frame.call) = {frame.call, result_};
      stack_.pop_back();
    }
  }
  return stack_.empty() || full_;
}

Task<Diagram::Ref> Diagram::run(Op op, Ref first, Ref second, int number) {
  // If the nodes run out, those of earlier operations may be to blame.
  for (bool collects = size() > nextCollection_; !full_; collects = true) {
    if (collects) collect();
    const int before = size();
    stack_.clear();
    descend({op, first.node(), takesTwo(op) ? second.node() : number});
    for (bool ended = false; !ended;) {
      ended = advance(kStepsAtOnce);
      work_.charge(ended ? kWorkOfAStep * kWorkOfAStep : kStepsAtOnce * kWorkOfAStep);
      co_await work_.pauseOrPassTurn();
    }
    if (!full_) co_return Ref(*this, result_);
    full_ = collects || before < mostNodes_ / 4;
  }
  co_return constant(false);
}

}  // namespace circlet
