// The aspif format, version 1, as Kaminski, Schaub and Wanko specify it in "A tutorial on hybrid answer set
// solving with clingo" (2017): a header, a line of numbers for each statement, and a 0.
#pragma once

#include "programs/program.h"
#include "reading/reading.h"

namespace circlet {

Outline::ProgramLines parseAspif(std::string_view text, Program& program, Diagnostics& diagnostics);

}  // namespace circlet
