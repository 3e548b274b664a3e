#include "accelerations/shared_blocking.h"

#include "logic/hash.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

// So many are sorted between two pauses.
constexpr int kMostSetsAtOnce = 1 << 14;
constexpr int kFewestBatches = 128;

}  // namespace

size_t SharedBlocking::NodeHash::operator()(const Lits& clauses) const {
  uint64_t hash = 0;
  for (const Lit lit : clauses) hash = hash * 31 + scramble(lit.index());
  return static_cast<size_t>(hash);
}

Task<> SharedBlocking::block(std::span<int> sets) {
  blocked_.insert(blocked_.end(), sets.begin(), sets.end());
  if (++batches_ > kFewestBatches && work_.spent() > mergedAt_ + wait_ * sizeOf(blocked_)) {
    co_await mergeBatches();
  } else if (sets.size() == 1) {
    solver_.addReplaceableClause(negated(found_[sets[0]]));
    literals_ += sizeOf(found_[sets[0]]);
  } else {
    co_await addTrie(sets);
  }
}

Task<> SharedBlocking::mergeBatches() {
  const int64_t before = std::exchange(literals_, 0);
  solver_.dropReplaceableClauses();
  nodes_.clear();
  co_await addTrie(blocked_);
  batches_ = 0;
  mergedAt_ = work_.spent();
  wait_ = 2 * literals_ < before ? kShortestWait : 4 * wait_;
}

// No set contains another, so each ends in a leaf of its own.
Task<> SharedBlocking::addTrie(std::span<int> sets) {
  co_await sort(sets);
  int latest = -1;
  const auto path = [&] { return latest < 0 ? LitSpan() : found_[latest]; };
  for (const int index : sets) {
    const LitSpan set = found_[index];
    const LitSpan before = path();
    const auto shared = std::mismatch(before.begin(), before.end(), set.begin(), set.end()).first;
    closeNodesBelow(static_cast<int>(shared - before.begin()), before);
    latest = index;
    if (open_.size() <= set.size()) open_.resize(set.size() + 1);
    work_.charge(10);
    co_await work_.pause();
  }
  closeNodesBelow(0, path());
  addClauses(open_[0].clauses, Lit());
  open_[0] = {};
}

// A merge sort, so that it can pause. One trie must have all the sets: the solver cannot count across
// several.
Task<> SharedBlocking::sort(std::span<int> sets) {
  const auto less = [this](int a, int b) { return LexicallyLess()(found_[a], found_[b]); };
  if (sizeOf(sets) <= kMostSetsAtOnce) {
    stableSort(sets.begin(), sets.end(), less);
    work_.charge(30 * static_cast<int64_t>(sets.size()));
    co_return;
  }
  const size_t half = sets.size() / 2;
  co_await sort(sets.first(half));
  co_await work_.pause();
  co_await sort(sets.subspan(half));
  const std::vector<int> left(sets.begin(), sets.begin() + static_cast<ptrdiff_t>(half));
  for (size_t taken = 0, right = half, out = 0; taken < half; ++out) {
    sets[out] = right < sets.size() && less(sets[right], left[taken]) ? sets[right++] : left[taken++];
    work_.charge(3);
    co_await work_.pause();
  }
}

// Turns the finished nodes of `path` into edges of their parents. A node with one edge needs no variable.
void SharedBlocking::closeNodesBelow(int depth, LitSpan path) {
  Lits tail;
  for (int child = sizeOf(path); child > depth; --child) {
    OpenNode& node = open_[child];
    if (node.edges > 0) {
      node.clauses.insert(node.clauses.end(), tail.begin(), tail.end());
      node.clauses.emplace_back();
      tail.assign(1, variableFor(node.clauses));
      node.clauses.clear();
      node.edges = 0;
    }
    tail.push_back(~path[child - 1]);
  }
  if (tail.empty()) return;
  open_[depth].clauses.insert(open_[depth].clauses.end(), tail.begin(), tail.end());
  open_[depth].clauses.emplace_back();
  ++open_[depth].edges;
}

Lit SharedBlocking::variableFor(const Lits& clauses) {
  const auto [entry, isNew] = nodes_.try_emplace(clauses);
  if (isNew) {
    entry->second = Lit::of(solver_.addImpliedVariable());
    addClauses(clauses, ~entry->second);
  }
  return entry->second;
}

void SharedBlocking::addClauses(const Lits& clauses, Lit escape) {
  Lits clause;
  for (const Lit lit : clauses) {
    if (lit.exists()) {
      clause.push_back(lit);
      continue;
    }
    if (escape.exists()) clause.push_back(escape);
    solver_.addReplaceableClause(clause);
    literals_ += sizeOf(clause);
    clause.clear();
  }
}

}  // namespace circlet
