#pragma once

#include "formats/reading.h"

namespace circlet {

// Reads a network (.lp, .bnet, BooleanNet or .csv) and its scenarios (.lp or .csv), and translates them. The
// content decides which file is which, and of what form.
Reading readInterventions(std::string first, std::string second);

}  // namespace circlet
