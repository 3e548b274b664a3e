// Distinct texts, numbered in order of first mention. There can be millions, so they share one buffer.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace circlet {

class Symbols {
 public:
  static constexpr int kNone = -1;

  int intern(std::string_view text) {
    if (2 * ends_.size() >= slots_.size()) grow();
    const uint32_t hash = hashOf(text);
    Slot& slot = slots_[slotOf(text, hash)];
    if (slot.symbol == kNone) {
      slot = {hash, size()};
      ends_.push_back(characters_.append(text).size());
    }
    return slot.symbol;
  }

  int find(std::string_view text) const { return slots_[slotOf(text, hashOf(text))].symbol; }
  int size() const { return static_cast<int>(ends_.size()); }

  // Valid until the next call of intern().
  std::string_view operator[](int64_t symbol) const {
    const size_t begin = symbol == 0 ? 0 : ends_[symbol - 1];
    return std::string_view(characters_).substr(begin, ends_[symbol] - begin);
  }

 private:
  struct Slot {
    uint32_t hash = 0;
    int symbol = kNone;
  };

  static uint32_t hashOf(std::string_view text) {
    return static_cast<uint32_t>(std::hash<std::string_view>()(text));
  }

  size_t slotOf(std::string_view text, uint32_t hash) const {
    size_t at = hash & (slots_.size() - 1);
    while (slots_[at].symbol != kNone && (slots_[at].hash != hash || (*this)[slots_[at].symbol] != text))
      at = (at + 1) & (slots_.size() - 1);
    return at;
  }

  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    for (const Slot slot : old) {
      if (slot.symbol == kNone) continue;
      size_t at = slot.hash & (slots_.size() - 1);
      while (slots_[at].symbol != kNone) at = (at + 1) & (slots_.size() - 1);
      slots_[at] = slot;
    }
  }

  std::string characters_;
  std::vector<size_t> ends_;
  std::vector<Slot> slots_ = std::vector<Slot>(64);
};

}  // namespace circlet
