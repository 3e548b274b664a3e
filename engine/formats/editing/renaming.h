// Renames a variable, a "let" name, an atom or a predicate, and confirms that nothing but the name has
// changed. These throw a Refusal otherwise.
#pragma once

#include "formats/editing/draft.h"

namespace circlet {

struct Renamable {
  // An atom goes with its whole predicate if some mention of that has variables.
  enum class Kind : uint8_t { Definition, Atom, Predicate };

  Kind kind;
  Span span;  // of the mention at the place
  std::string name;
  int definition = 0;  // an index of Outline::names
};

Renamable renamableAt(const Reading& reading, Position place);

Draft renamed(const Draft& before, Position place, const std::string& newName);

}  // namespace circlet
