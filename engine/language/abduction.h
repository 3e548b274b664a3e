// Theories that ask what would explain an observation, and those that were meant to.
#pragma once

#include "language/atom_table.h"
#include "language/syntax/tree.h"

namespace circlet {

// Whether it has an "abducible" or an "observe" line. Reports the lines that cannot stand beside them.
bool asksForExplanations(const syntax::Tree& tree, Diagnostics& diagnostics);

// With "flu -> fever" and the fact "fever", nothing forces flu, and so no minimal model has it.
void offerAbduction(const syntax::Tree& tree, const AtomTable& atoms, Reading& reading);

}  // namespace circlet
