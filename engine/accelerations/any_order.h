// In any order, two searches take turns, and the one that has lately been more productive gets longer ones.
//
// Where sizes are cheap to prove, the core-guided search with rotation is far ahead. Where they are not, the
// finder carries on. Each blocks what the other finds, so whichever ends first has seen every result reported
// once.
#pragma once

#include "search/core_guided_search.h"

namespace circlet {

Task<> searchInAnyOrder(const SearchContext& context, CoreGuidedSearch& bySize);

// These two have a core-guided search of their own.
Task<> listInAnyOrder(const SearchContext& context);
Task<> listBySize(const SearchContext& context);

}  // namespace circlet
