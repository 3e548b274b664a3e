#pragma once

#include "reading/reading.h"

namespace circlet {

// The formats of the paper's solver: "p ccnf" of 2017, and today's "p circ".
void readCircumscriptino(std::string_view text, Reading& reading);

}  // namespace circlet
