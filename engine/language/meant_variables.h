// Which unbound arguments were meant as variables, as in Prolog's "bird(X) -> flies(X)". Gates, blocks and
// people have capitals too, and a quantifier over one of those changes the results, so any sign of an
// individual counts.
#pragma once

#include "language/syntax/tree.h"

namespace circlet {

enum class Meant : uint8_t {
  Individual,
  Unknown,  // nothing speaks for an individual, and nothing says what it would range over
  Variable
};

// By symbol. A name that a binder or a "let" has elsewhere counts as a variable too.
std::vector<Meant> meaningsOfArguments(const syntax::Tree& tree);

}  // namespace circlet
