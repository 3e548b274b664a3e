#pragma once

#include "reading/reading.h"

namespace circlet {

// A line for each statement of a numeric file, with its variables by name: "¬Gold ∨ Silver". Long ones are
// cut.
std::string clausesByName(const Reading& reading);

}  // namespace circlet
