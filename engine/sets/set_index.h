// Answers rotation's two questions about a set of literals: was it met before, and does it contain a smaller
// result?
//
// Both are answered from hashes. A collision can only turn a "no" into a "yes". Rotation then passes a set
// by, and the solver finds it later, so no result is ever lost or wrong.
#pragma once

#include "logic/hash.h"
#include "sets/found_sets.h"
#include "sets/hash_table.h"

namespace circlet {

class SetIndex {
 public:
  // For an index that is only asked what was met.
  static constexpr int kAnySize = -1;

  SetIndex(const FoundSets& found, Work& work) : found_(found), work_(work) {}

  static uint64_t hashOf(Lit lit) { return scramble(lit.index()); }
  static uint64_t hashOf(LitSpan set);

  // Takes in the sets found since the last call, and prepares for questions about sets of this size.
  Task<> update(int size);
  // The sets found since update() have all been through meet().
  void skipFound() { indexed_ = found_.count(); }

  bool behind() const { return indexed_ < found_.count(); }

  bool met(uint64_t hash) const { return met_.contains(hash); }
  void meet(uint64_t hash) { met_.insert(hash); }

  // `set` is sorted. If `gained` is given, the set without it is known to contain no result.
  bool containsSmallerResult(LitSpan set, Lit gained);

 private:
  struct MetSet {
    uint64_t hash = 0;
  };

  // A node of the trie of smaller results, under the hash of its path.
  struct Node {
    uint64_t hash = 0;
    uint64_t edges = 0;  // a filter of its children's literals, and kEnd if a result ends here
  };

  struct Visit {
    uint64_t path;
    uint64_t edges;
    int next;
  };

  static constexpr uint64_t kEnd = 1ULL << 63;
  static uint64_t edgeBit(Lit lit) { return 1ULL << (static_cast<uint32_t>(lit.var()) % 63); }

  void addToTrie(LitSpan set);

  const FoundSets& found_;
  Work& work_;
  int size_ = kAnySize;
  int indexed_ = 0;
  std::vector<int> notInTrie_;
  int scanned_ = 0;
  HashTable<MetSet> met_;
  HashTable<Node> trie_;
  std::vector<Visit> visits_;
};

}  // namespace circlet
