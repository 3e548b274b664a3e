#pragma once

#include "sat/solver.h"

namespace circlet {

// A minimal subset of `candidates` that cannot hold together with `background`, sorted; nothing if they all
// can.
Task<std::optional<Lits>> findMinimalCore(Solver& solver, Lits candidates, LitSpan background = {});

}  // namespace circlet
