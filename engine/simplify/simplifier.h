#pragma once

#include "simplify/twins.h"

namespace circlet {

struct Simplifications {
  bool blockedClauses;
  bool elimination;
  bool twins;
};

// Shrinks the theory and the objective. With `twins` filled in again, the minimal models stay the same on P,
// R and the `pinned` variables; the values of all others lose their meaning.
Task<> simplify(Circumscription& problem, std::span<const Var> pinned, Simplifications enabled, Twins& twins,
                Work& work);

}  // namespace circlet
