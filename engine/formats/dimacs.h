#pragma once

#include "reading/reading.h"

namespace circlet {

// CNF and its kin, as the row of `reading.format` describes them.
void readDimacs(std::string_view text, Reading& reading);

}  // namespace circlet
