// A table of entries keyed by a 64-bit hash, with open addressing. It never stores what was hashed.
#pragma once

#include <cstdint>
#include <vector>

namespace circlet {

template <typename Entry>
class HashTable {
 public:
  // The entry with this hash, or an empty one, whose hash is 0.
  const Entry& find(uint64_t hash) const { return entries_[slotOf(hash | 1)]; }
  bool contains(uint64_t hash) const { return find(hash).hash != 0; }

  Entry& insert(uint64_t hash) {
    if (2 * used_ >= entries_.size()) grow();
    Entry& entry = entries_[slotOf(hash | 1)];
    if (entry.hash == 0) ++used_;
    entry.hash = hash | 1;
    return entry;
  }

 private:
  size_t slotOf(uint64_t hash) const {
    const size_t mask = entries_.size() - 1;
    size_t slot = static_cast<size_t>(hash >> 32) & mask;
    while (entries_[slot].hash != 0 && entries_[slot].hash != hash) slot = (slot + 1) & mask;
    return slot;
  }

  void grow() {
    std::vector<Entry> old(2 * entries_.size());
    old.swap(entries_);
    for (const Entry& entry : old) {
      if (entry.hash != 0) entries_[slotOf(entry.hash)] = entry;
    }
  }

  std::vector<Entry> entries_ = std::vector<Entry>(64);
  size_t used_ = 0;
};

}  // namespace circlet
