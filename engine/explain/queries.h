// Does a formula hold in all, some or none of the minimal models?
//
// The models are never listed. A candidate that satisfies the formula is either minimal, or loses to a
// smaller model. The difference between the two is a recipe for shrinking, and every candidate on which that
// recipe works is ruled out at once. This follows Janota, Grigore and Marques-Silva, "Counterexample guided
// abstraction refinement algorithm for propositional circumscription" (JELIA 2010).
#pragma once

#include "explain/shown_model.h"

namespace circlet {

// A minimal model for each side that has one.
struct QueryAnswer {
  std::optional<ShownModel> holdsIn;
  std::optional<ShownModel> failsIn;
};

Task<QueryAnswer> answerQuery(const Problem& source, Query query, std::vector<int> hardened, Work& work);

}  // namespace circlet
