// Bounded variable elimination.
//
// The clauses of a variable can be replaced by all their resolvents on it. This is done where it makes
// hardly more clauses. A resolvent of soft clauses has the selectors of both, so no correction subset
// changes.
#pragma once

#include "simplify/clause_database.h"

namespace circlet {

// Tries the variables that changed after revision `since`, the cheapest first.
Task<> eliminateVariables(ClauseDatabase& clauses, int64_t since);

}  // namespace circlet
