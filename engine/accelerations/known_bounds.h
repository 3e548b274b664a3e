// Bounds that the theory states outright.
//
// "x1 + … + xn >= k" over atoms of P is k cores in one. Left to the solver, each further core would be a
// pigeonhole proof, setting one count against another, which takes it exponential time. The same goes for a
// count of literals that each imply a member, as a soft literal's negation implies its selector.
#pragma once

#include "search/objective.h"

namespace circlet {

// These look at the first tier only. The first comes before any other core.
void relaxForcedMembers(Objective& objective, const Circumscription& problem, Solver& solver);
void relaxStatedCounts(Objective& objective, const Circumscription& problem, const Ranking& ranking);

}  // namespace circlet
