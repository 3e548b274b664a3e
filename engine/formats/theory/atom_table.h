// The atoms of a theory, in order of first mention.
#pragma once

#include <deque>

#include "formats/reading.h"

namespace circlet {

class AtomTable {
 public:
  enum class Use : uint8_t { RoleLine, Query, Formula };

  struct Entry {
    std::string name;
    Var var;
    Span first;
    Use strongestUse;
    int mentions = 0;
    bool inRoleLine = false;
  };

  explicit AtomTable(Reading& reading) : reading_(reading) {}

  int mention(std::string name, Span span, Use use) {
    auto known = indexes_.find(name);
    if (known == indexes_.end()) {
      entries_.push_back({std::move(name), reading_.problem.addVariable(Role::Fix), span, use});
      known = indexes_.emplace(entries_.back().name, size() - 1).first;
    }
    Entry& entry = entries_[known->second];
    entry.strongestUse = std::max(entry.strongestUse, use);
    ++entry.mentions;
    entry.inRoleLine |= use == Use::RoleLine;
    reading_.outline.occurrences.push_back({known->second, span});
    return known->second;
  }

  int size() const { return sizeOf(entries_); }
  const Entry& operator[](int index) const { return entries_[index]; }

 private:
  Reading& reading_;
  std::deque<Entry> entries_;  // never moves them, so the keys below stay valid
  std::unordered_map<std::string_view, int> indexes_;
};

}  // namespace circlet
