// Blocked-clause removal.
//
// A clause is blocked on one of its literals when every resolvent on that literal is a tautology. A model of
// the other clauses that falsifies it is repaired by flipping the literal, which breaks nothing else. So the
// clause can go, and a soft clause that is blocked is in no correction subset.
#pragma once

#include "simplify/clause_database.h"

namespace circlet {

// Looks at the variables that changed after revision `since`, and at those that this changes in turn.
Task<> removeBlockedClauses(ClauseDatabase& clauses, int64_t since);

}  // namespace circlet
