// The aspif format, version 1, as Kaminski, Schaub and Wanko specify it in "A tutorial on hybrid answer set
// solving with clingo" (2017): a header, a line of numbers for each statement, and a 0.
#pragma once

#include "formats/diagnostics.h"
#include "programs/program.h"

namespace circlet {

// Also gives the place of the header.
Span parseAspif(std::string_view text, Program& program, Diagnostics& diagnostics);

}  // namespace circlet
