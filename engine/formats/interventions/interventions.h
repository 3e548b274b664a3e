#pragma once

#include "reading/reading.h"

namespace circlet {

// Reads a network (.lp, .bnet, BooleanNet or .csv) and its scenarios (.lp or .csv), and translates them. The
// content decides which file is which, and of what form.
Reading readInterventions(std::string first, std::string second);

// Whether a file that was opened by itself is a network or its scenarios. It then needs the other.
std::optional<Half> halfOfInterventions(std::string_view text, std::string_view fileName);

}  // namespace circlet
