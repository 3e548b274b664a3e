// "No two of these" is often written pair by pair. Added up, the pairs allow half of the literals; as one
// inequality they allow one.
#pragma once

#include <array>

#include "linear/inequality.h"
#include "work/work.h"

namespace circlet {

// Inequalities that say the same as these clauses of two literals, with large groups found greedily.
std::vector<Inequality> groupExclusions(std::span<const std::array<Lit, 2>> clauses, Work& work);

}  // namespace circlet
