// The atoms of a theory, in order of first mention.
#pragma once

#include "formats/reading.h"
#include "formats/symbols.h"

namespace circlet {

class AtomTable {
 public:
  enum class Use : uint8_t { RoleLine, Query, Formula };

  struct Entry {
    Var var;
    int firstNode;  // in the syntax tree
    Use strongestUse;
    bool inRoleLine = false;
  };

  explicit AtomTable(Problem& problem) : problem_(problem) {}

  int mention(std::string_view name, int node, Use use) {
    const int atom = names_.intern(name);
    if (atom == size()) entries_.push_back({problem_.addVariable(Role::Fix), node, use});
    Entry& entry = entries_[atom];
    entry.strongestUse = std::max(entry.strongestUse, use);
    entry.inRoleLine |= use == Use::RoleLine;
    if (node >= sizeOf(mentions_)) mentions_.resize(node + 1);
    if (mentions_[node].count++ == 0) mentions_[node].firstAtom = atom;
    return atom;
  }

  int size() const { return sizeOf(entries_); }
  const Entry& operator[](int atom) const { return entries_[atom]; }
  bool has(std::string_view name) const { return names_.find(name) != Symbols::kNone; }
  std::string_view name(int atom) const { return names_[atom]; }

  // The instances of a node of the syntax tree.
  struct Mentions {
    int firstAtom = 0;
    int count = 0;
  };
  const std::vector<Mentions>& mentionsByNode() const { return mentions_; }

 private:
  Problem& problem_;
  Symbols names_;
  std::vector<Entry> entries_;
  std::vector<Mentions> mentions_;
};

}  // namespace circlet
