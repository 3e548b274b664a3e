// The order by weight, with cores for as long as they pay and sweeps from there on.
//
// Where weights differ much, few results share one, and each core splits the residual weights further, so the
// bound creeps. Cores are still the fastest way to the first result, and they narrow the sweeps. With
// priorities a heavier model can beat a lighter one, so there are no sweeps.
#pragma once

#include "search/core_guided_search.h"

namespace circlet {

bool suitsSweeps(const SearchContext& context);

// `search` runs on `solver`. True if it ended at the limit on weight.
Task<bool> searchWithSweeps(const SearchContext& context, CoreGuidedSearch& search, Solver& solver);

}  // namespace circlet
