// Support clauses: a true P atom must be needed.
//
// In a minimal model each true P atom is the only true literal of some clause; otherwise it could simply be
// made false. Saying so removes no minimal model, and spares the solver from refuting the needless ones one
// blocking clause at a time. For a soft clause it says that the selector is true only if the clause is false.
// An atom that a loop mentions may be needed only to found it, and is left alone.
#pragma once

#include "search/minimiser.h"
#include "search/search_context.h"

namespace circlet {

Task<> addSupportClauses(Solver& solver, const Circumscription& problem, Work& work);

inline Minimiser::Strengthening supportsOf(const SearchContext& context) {
  return context.options.accelerations.supports ? addSupportClauses : nullptr;
}

}  // namespace circlet
