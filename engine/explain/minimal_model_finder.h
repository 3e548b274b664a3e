// Is there a minimal model in which some literals are true?
//
// A candidate that satisfies them is either minimal, or loses to a smaller model, and is then ruled out with
// all that lose in the same way. That needs no list of the minimal models. But a short list is the quicker
// way, so one is made on the side, and if it ends first, each of its models is asked.
#pragma once

#include "search/minimiser.h"

namespace circlet {

// `definitions` may give the wanted literals their meaning.
Task<std::optional<MinimalModel>> findMinimalModel(const Circumscription& problem,
                                                   const ConstraintList& definitions, Lits wanted,
                                                   Minimiser& minimiser, Work& work);

// The same search, for some of the literals that no minimal model so far has had, until none is left to find.
// Nothing if there is no model.
Task<std::optional<Lits>> literalsInNoMinimalModel(const Circumscription& problem, Lits lits, Work& work);

}  // namespace circlet
