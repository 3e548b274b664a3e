// The last step of reading: what results and editors go by.
#pragma once

#include "language/atom_table.h"
#include "language/expansion/evaluator.h"

namespace circlet {

// Results list atoms by name, so this numbers them in that order, in the problem and in the outline.
void listAtoms(const syntax::Tree& tree, const AtomTable& atoms, Reading& reading);

// The variables, and what "let" has named.
void listNames(expansion::Evaluator& evaluator, Outline& outline);

}  // namespace circlet
