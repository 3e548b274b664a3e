#pragma once

#include "logic/decisions.h"
#include "work/work.h"

namespace circlet {

// The indexes of a minimal set of the decisions that no result agrees with; nothing if some result agrees
// with all. It is empty if the problem has no result.
Task<std::optional<std::vector<int>>> findClash(const Problem& source, Decisions decisions,
                                                std::vector<int> hardened, Work& work);

}  // namespace circlet
