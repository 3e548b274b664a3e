// Connectives as other notations write them. They are legal here too, but mean something else.
#pragma once

#include "language/atom_table.h"
#include "language/syntax/tree.h"

namespace circlet {

// "NOT(wet)", "Or(a,b)" and "True" are atoms.
void warnOfCapitalisedConnectives(const syntax::Tree& tree, const AtomTable& atoms, Diagnostics& diagnostics);

// In a logic program, "not" is negation as failure.
void warnOfNotInRules(std::string_view text, Diagnostics& diagnostics);

// "p <- q, r" is an error, whose usual message would not help.
void explainCommasInRules(std::string_view text, Diagnostics& diagnostics);

// "^" is the nearest thing to "∧" on a keyboard.
void warnOfCaretForAnd(std::string_view text, Diagnostics& diagnostics);

}  // namespace circlet
