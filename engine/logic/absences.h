#pragma once

#include "logic/problem.h"

namespace circlet {

// Turns each minimised or maximised atom into the soft statement that it is absent, labelled with the
// member's name, and lets all atoms vary. The conflicts are then Reiter's conflict sets: members that cannot
// all be absent. `spanOf` has a place for each atom.
void makeAbsencesSoft(Problem& problem, const std::vector<Span>& spanOf);

}  // namespace circlet
