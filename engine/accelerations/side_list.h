// A search can be far slower than listing all minimal models in any order: where it must keep an order, or is
// confined to decisions. So that list is made on the side, with a share of the work. If it ends first, what
// the search has not found yet is the rest of the answer. Under decisions, those of its models that
// agree are shown at once, as far as the order allows.
#pragma once

#include "search/search_context.h"

namespace circlet {

// `shown` has the variables outside P and R whose values the results need.
Task<> searchWithSideList(Task<> search, const SearchContext& context, std::vector<Var> shown);

}  // namespace circlet
