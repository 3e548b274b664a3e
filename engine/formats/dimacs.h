#pragma once

#include "reading/reading.h"

namespace circlet {

// CNF, GCNF, WCNF, KNF or CNF+, as `reading.format` says.
void readDimacs(std::string_view text, Reading& reading);

}  // namespace circlet
