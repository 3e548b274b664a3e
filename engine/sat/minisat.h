// The one place that includes MiniSat.
#pragma once

#include <minisat/core/Solver.h>

#include "logic/literal.h"

namespace circlet {

// Both libraries number literals in the same way.
inline Minisat::Lit toMinisat(Lit lit) { return Minisat::toLit(lit.index()); }
inline Lit fromMinisat(Minisat::Lit lit) { return Lit::fromIndex(Minisat::toInt(lit)); }

}  // namespace circlet
