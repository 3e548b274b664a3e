#pragma once

#include "language/expansion/instantiator.h"

namespace circlet {

// Warns of arguments that look like variables but are not bound, of variables that are never used, and of
// quantifiers without an instance. `instantiator` has been through the whole theory.
void warnOfVariableSlips(const syntax::Tree& tree, const expansion::Instantiator& instantiator,
                         Diagnostics& diagnostics);

}  // namespace circlet
