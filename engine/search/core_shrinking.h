// Makes a core smaller before it is relaxed: a small core gives a small, tight cardinality constraint.
#pragma once

#include "search/objective.h"

namespace circlet {

// Does without the later tiers if it can, and trims the core. Then it tries ever longer prefixes of it: the
// paper's progression. The empty prefix is one of them, so an unsatisfiable theory gives the empty core.
// Every call has a budget, and the core that comes back need not be minimal. Takes and returns assumptions,
// and leaves the solver's own assumptions changed.
Task<Lits> shrinkCore(Solver& solver, Lits core, const Objective& objective, int64_t budget, Work& work);

}  // namespace circlet
