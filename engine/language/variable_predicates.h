#pragma once

#include "language/syntax/tree.h"
#include "reading/diagnostics.h"

namespace circlet {

// In "forall j in Jobs: j(1)", the predicate is the letter j, and not the job. Warns of that, and offers
// holds(j,1).
void warnOfVariablesAsPredicates(std::string_view text, const syntax::Tree& tree, Diagnostics& diagnostics);

}  // namespace circlet
