// A program as a Problem whose models are its answer sets: Clark's completion, with founded loops.
//
// A disjunction is shifted: it supports one of its atoms only where the others are false. For founding, that
// would lose answer sets if two of them are on one loop. There they may hold each other up, and the solver
// checks each model for an unfounded set.
//
// The statements are the rules; then, for each atom that is not always supported, its need of a rule; and
// then, for each loop, its need to be founded. So why-not can blame any of the three.
#pragma once

#include "programs/definitions.h"

namespace circlet {

struct Completion {
  // What the statements after the rules are about: one atom each, or the atoms of a loop.
  std::vector<Var> needingRules;
  std::vector<std::vector<Var>> loops;
};

// The problem must be empty. Its first variables are the program's atoms, and all are hidden.
Completion complete(const Program& program, Definitions& definitions, Problem& problem);

}  // namespace circlet
