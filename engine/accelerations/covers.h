// Covering problems: each constraint says that some of its members is true, and nothing else.
//
// Their minimal models are the minimal hitting sets of the clauses, which can be listed far faster than a
// solver finds them, though in no order.
#pragma once

#include "search/search_context.h"

namespace circlet {

// With fixed atoms, loops or priorities, a minimal hitting set need not be a minimal model, or the other way
// round.
bool isCovering(const Circumscription& problem);

// No other search may report to the context.
Task<> listCovers(const SearchContext& context);

}  // namespace circlet
