#pragma once

#include "language/atom_table.h"

namespace circlet {

// Gives each member the level at which the outline's priority line names it. The atoms must have their roles.
void assignLevels(const AtomTable& atoms, int softCount, Reading& reading);

}  // namespace circlet
