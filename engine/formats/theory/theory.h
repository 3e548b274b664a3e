#pragma once

#include "formats/reading.h"

namespace circlet {

// The theory language. After an error it goes on with the next statement, so that all errors show at once.
void readTheory(std::string_view text, Reading& reading);

}  // namespace circlet
