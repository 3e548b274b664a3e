// Blocks many sets with few clauses.
//
// Sets that are found together mostly differ in a member or two. They are put in a trie, and equal subtries
// are merged. A node that branches gets a variable, "all literals on some path to here are true", and each of
// its edges gets one clause. A family that is a product of n choices then takes about as many clauses as it
// has members to choose from, and the solver can reason about whole branches when it proves that none is
// left. Many small batches hide such a product, so now and then they are replaced by one trie of all.
#pragma once

#include <unordered_map>

#include "sets/found_sets.h"

namespace circlet {

class SharedBlocking {
 public:
  SharedBlocking(Solver& solver, const FoundSets& found, Work& work)
      : solver_(solver), found_(found), work_(work) {}

  // Takes indexes of the found sets, and reorders them.
  Task<> block(std::span<int> sets);

 private:
  // The clauses of a trie node, each closed by Lit().
  struct NodeHash {
    size_t operator()(const Lits& clauses) const;
  };

  // In work for each set, between two mergers. One that saves little makes it longer.
  static constexpr int64_t kShortestWait = 1000;

  Task<> mergeBatches();
  Task<> addTrie(std::span<int> sets);
  Task<> sort(std::span<int> sets);
  void closeNodesBelow(int depth, LitSpan path);
  Lit variableFor(const Lits& clauses);
  void addClauses(const Lits& clauses, Lit escape);

  struct OpenNode {
    Lits clauses;
    int edges = 0;
  };

  Solver& solver_;
  const FoundSets& found_;
  Work& work_;
  std::vector<int> blocked_;
  int batches_ = 0;  // since all were last put in one trie
  int64_t literals_ = 0;
  int64_t mergedAt_ = 0;
  int64_t wait_ = kShortestWait;
  std::vector<OpenNode> open_;  // the nodes along the latest set, by depth
  std::unordered_map<Lits, Lit, NodeHash> nodes_;
};

}  // namespace circlet
