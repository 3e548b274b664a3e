#pragma once

#include "logic/problem.h"

namespace circlet {

// The atoms that a hard statement states outright, alone or in a conjunction: a puzzle's clues. They go by
// their index in Problem::atoms, ascending.
std::vector<int> statedAtoms(const Problem& problem);

}  // namespace circlet
