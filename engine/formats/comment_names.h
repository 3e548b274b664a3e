// Names for variables, from comments such as "c 7 Roof Rack".
//
// Prose may begin with a number too. So a name of several words counts only where it stands in a table of
// names, or is capitalised as a name is and comes before the clauses.
#pragma once

#include <unordered_map>

#include "formats/word_scanner.h"

namespace circlet {

class CommentNames {
 public:
  void add(const NumberedComment& comment) { comments_.push_back(comment); }

  // By variable number. The first name for a number wins.
  std::unordered_map<uint64_t, std::string_view> choose(uint64_t largestVariable,
                                                        Diagnostics& diagnostics) const;

 private:
  bool inTable(size_t index) const;

  std::vector<NumberedComment> comments_;
};

}  // namespace circlet
