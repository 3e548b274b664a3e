#pragma once

#include "language/atom_table.h"

namespace circlet {

// Expands the patterns of the outline's role lines, and gives every atom its role and weight. Unless the
// theory is `whole`, a pattern may have lost its atoms.
void assignRoles(const AtomTable& atoms, Role defaultRole, bool whole, Reading& reading);

}  // namespace circlet
