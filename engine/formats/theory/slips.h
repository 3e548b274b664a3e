#pragma once

#include "formats/theory/atom_table.h"

namespace circlet {

// Warns of what is legal but is usually a mistake.
void warnOfSlips(const AtomTable& atoms, Reading& reading);

}  // namespace circlet
