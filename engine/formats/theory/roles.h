#pragma once

#include "formats/theory/atom_table.h"

namespace circlet {

// Expands the patterns of the outline's role lines, and gives every atom its role.
void assignRoles(const AtomTable& atoms, Role defaultRole, Reading& reading);

}  // namespace circlet
