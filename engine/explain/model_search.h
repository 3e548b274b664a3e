// A model under further constraints, in the names of a trace. This judges a reader's own core or clause.
#pragma once

#include "search/trace.h"

namespace circlet {

// With `minimal`, it must be a minimal model of the problem as it is without the constraints.
Task<std::optional<step::Model>> findModelUnder(const Problem& source, std::vector<NamedCount> counts,
                                                bool minimal, std::vector<int> hardened, Work& work);

}  // namespace circlet
