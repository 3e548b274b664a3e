#pragma once

#include "sat/solver.h"

namespace circlet {

// The values that a variable has in some model.
enum Possible : uint8_t { kNeither = 0, kOnlyFalse = 1, kOnlyTrue = 2, kEither = 3 };

using Possibilities = std::vector<uint8_t>;

// Of each variable, under the assumptions: their backbone, as each model is asked to show a value that none
// has yet.
Task<Possibilities> possibleValues(Solver& solver, Lits assumptions, std::span<const Var> variables,
                                   Work& work);

}  // namespace circlet
