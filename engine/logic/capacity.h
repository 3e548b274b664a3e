// "The true ones among these literals weigh so much at most", in the 64 bits that a constraint has.
#pragma once

#include "logic/constraints.h"

namespace circlet {

// Weights that are too large lose their last bits. Then some sums that are a little above the capacity fit
// too, but all that are within it still do.
void addCapacity(ConstraintList& constraints, LitSpan lits, std::span<const WeightSum> weights,
                 WeightSum capacity, Lit escape = {});

}  // namespace circlet
