// Is there a minimal model in which some literals are true?
//
// The models are never listed. A candidate that satisfies them is either minimal, or loses to a
// smaller model. The difference between the two is a recipe for shrinking, and every candidate on which that
// recipe works is ruled out at once. This follows Janota, Grigore and Marques-Silva, "Counterexample guided
// abstraction refinement algorithm for propositional circumscription" (JELIA 2010).
#pragma once

#include "search/minimiser.h"

namespace circlet {

// `definitions` may give the wanted literals their meaning. `minimiser` must be loaded.
Task<std::optional<MinimalModel>> findMinimalModel(const Circumscription& problem,
                                                   const ConstraintList& definitions, Lits wanted,
                                                   Minimiser& minimiser, Work& work);

}  // namespace circlet
