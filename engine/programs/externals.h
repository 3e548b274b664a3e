// Which atoms of a program are external.
//
// An atom that a rule defines is no external. But clasp first simplifies each rule by what it has read so
// far, and a rule that is then left with no way to derive the atom, such as "a :- a", does not define it.
// So the answer sets depend on the order of the statements, and this goes through them as clasp does.
#pragma once

#include "programs/program.h"

namespace circlet {

struct External {
  enum class Value : uint8_t { Free, True, False, Released };

  Var atom;
  Value value;
  int rulesBefore;
  Span span;
};

// Of the declarations, in the program's order, those that hold in the end: one at most for each atom.
std::vector<External> externalsInForce(const Program& program, std::span<const External> declared);

}  // namespace circlet
