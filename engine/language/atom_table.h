// The atoms of a theory, in order of first mention.
#pragma once

#include "reading/reading.h"
#include "reading/symbols.h"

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

  AtomTable(Problem& problem, bool listsInstances) : problem_(problem), listsInstances_(listsInstances) {}

  int mention(std::string_view name, int node, Use use) {
    const int atom = names_.intern(name);
    if (atom == size()) entries_.push_back({problem_.addVariable(Role::Fix), node, use});
    Entry& entry = entries_[atom];
    entry.strongestUse = std::max(entry.strongestUse, use);
    entry.inRoleLine |= use == Use::RoleLine;
    if (node >= sizeOf(mentions_)) mentions_.resize(node + 1);
    Mentions& mentions = mentions_[node];
    if (mentions.count++ == 0) {
      mentions.firstAtom = atom;
    } else if (listsInstances_ && atom != mentions.firstAtom) {
      if (mentions.others == kNoOthers) {
        mentions.others = sizeOf(others_);
        others_.emplace_back();
      }
      std::vector<int>& others = others_[mentions.others];
      if (others.empty() || others.back() != atom) others.push_back(atom);
    }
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
    int others = kNoOthers;
  };
  const std::vector<Mentions>& mentionsByNode() const { return mentions_; }
  // The atoms besides the first, maybe with repeats. Empty unless instances are listed.
  std::span<const int> othersOf(const Mentions& mentions) const {
    return mentions.others == kNoOthers ? std::span<const int>() : others_[mentions.others];
  }

 private:
  static constexpr int kNoOthers = -1;

  Problem& problem_;
  bool listsInstances_;
  Symbols names_;
  std::vector<Entry> entries_;
  std::vector<Mentions> mentions_;
  std::vector<std::vector<int>> others_;
};

}  // namespace circlet
