// What a method has spent. These are counts, and so the same on any machine.
#pragma once

#include "sat/solver.h"

namespace circlet {

// To the theory. The switches that turn a constraint off again are the solver's affair, and do not count.
struct Additions {
  int64_t atoms = 0;
  int64_t constraints = 0;
};

struct Effort {
  Solver::Counts solver;
  Additions added;
  int64_t shrinkingCalls = 0;  // those of the solver's that went to shrinking cores
};

}  // namespace circlet
