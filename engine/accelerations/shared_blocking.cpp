#include "accelerations/shared_blocking.h"

#include "logic/hash.h"

namespace circlet {
namespace {

// Sorting is done in one go, so this bounds the time between two pauses.
constexpr int kMostSetsAtOnce = 1 << 16;

}  // namespace

size_t SharedBlocking::NodeHash::operator()(const Lits& clauses) const {
  uint64_t hash = 0;
  for (const Lit lit : clauses) hash = hash * 31 + scramble(lit.index());
  return static_cast<size_t>(hash);
}

Task<> SharedBlocking::block(std::span<int> all) {
  while (!all.empty()) {
    const std::span<int> sets = all.first(std::min(sizeOf(all), kMostSetsAtOnce));
    all = all.subspan(sets.size());
    std::sort(sets.begin(), sets.end(), [&](int a, int b) {
      return std::lexicographical_compare(found_[a].begin(), found_[a].end(), found_[b].begin(),
                                          found_[b].end());
    });
    blockSorted(sets);
    work_.charge(40 * static_cast<int64_t>(sets.size()));
    co_await work_.pause();
  }
}

// No set contains another, so each ends in a leaf of its own.
void SharedBlocking::blockSorted(std::span<const int> sets) {
  LitSpan path;
  for (const int index : sets) {
    const LitSpan set = found_[index];
    const auto shared = std::mismatch(path.begin(), path.end(), set.begin(), set.end()).first - path.begin();
    closeNodesBelow(static_cast<int>(shared), path);
    path = set;
    if (open_.size() <= path.size()) open_.resize(path.size() + 1);
  }
  closeNodesBelow(0, path);
  addClauses(open_[0].clauses, Lit());
  open_[0] = {};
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
    solver_.addClause(clause);
    clause.clear();
  }
}

}  // namespace circlet
