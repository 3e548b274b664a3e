#include "sets/set_index.h"

namespace circlet {

uint64_t SetIndex::hashOf(LitSpan set) {
  uint64_t hash = 0;
  for (const Lit lit : set) hash += hashOf(lit);
  return hash;
}

Task<> SetIndex::update(int size) {
  if (size != size_) {
    size_ = size;
    met_ = {};
    std::vector<int> candidates = std::exchange(notInTrie_, {});
    for (; scanned_ < found_.count(); ++scanned_) candidates.push_back(scanned_);
    indexed_ = found_.count();
    for (const int index : candidates) {
      if (found_.sizeAt(index) < size) {
        addToTrie(found_[index]);
      } else {
        notInTrie_.push_back(index);
        if (found_.sizeAt(index) == size) meet(hashOf(found_[index]));
      }
      work_.charge(3);
      co_await work_.pause();
    }
  }
  for (; indexed_ < found_.count(); ++indexed_) {
    if (size == kAnySize || found_.sizeAt(indexed_) == size) meet(hashOf(found_[indexed_]));
    work_.charge(3);
  }
}

void SetIndex::addToTrie(LitSpan set) {
  uint64_t path = 0;
  for (const Lit lit : set) {
    trie_.insert(path).edges |= edgeBit(lit);
    path += hashOf(lit);
  }
  trie_.insert(path).edges |= kEnd;
  work_.charge(2 * static_cast<int64_t>(set.size()));
}

bool SetIndex::containsSmallerResult(LitSpan set, Lit gained) {
  const int needed = static_cast<int>(std::find(set.begin(), set.end(), gained) - set.begin());
  visits_.assign(1, {0, trie_.find(0).edges, 0});
  while (!visits_.empty()) {
    const Visit visit = visits_.back();
    visits_.pop_back();
    if ((visit.edges & kEnd) != 0) return true;
    const int end = std::min(visit.next <= needed ? needed + 1 : INT32_MAX, sizeOf(set));
    for (int index = visit.next; index < end; ++index) {
      if ((visit.edges & edgeBit(set[index])) == 0) continue;
      const uint64_t path = visit.path + hashOf(set[index]);
      const uint64_t edges = trie_.find(path).edges;
      if (edges != 0) visits_.push_back({path, edges, index + 1});
      work_.charge(1);
    }
    work_.charge(1 + (end - visit.next) / 8);
  }
  return false;
}

}  // namespace circlet
