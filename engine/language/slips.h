#pragma once

#include "language/atom_table.h"
#include "language/syntax/tree.h"

namespace circlet {

// Warns of what is legal but is usually a mistake.
void warnOfSlips(const syntax::Tree& tree, const AtomTable& atoms, Reading& reading);

}  // namespace circlet
