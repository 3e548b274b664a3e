// A new name may fall under another pattern, or under none. Each atom keeps its role, its weight and its
// level all the same.
#pragma once

#include "formats/editing/draft.h"

namespace circlet {

struct AtomRenaming {
  std::string from;
  std::string to;
  bool ofPredicate;

  bool concerns(std::string_view atom) const {
    return ofPredicate ? atom.starts_with(from + '(') : atom == from;
  }
  std::string nameAfter(const std::string& atom) const {
    return concerns(atom) ? to + atom.substr(from.size()) : atom;
  }
};

// Both throw a Refusal.
Draft withAtomsRenamed(const Draft& before, const AtomRenaming& renaming);
void requireNoErrorFromRenaming(const Reading& after);

}  // namespace circlet
