// Formats that Circlet does not read.
#pragma once

#include "reading/diagnostics.h"

namespace circlet {

// For a text that could not be read: if it has the look of another format, one error that names this replaces
// all that was said of the file, and the answer is true.
bool nameForeignFormat(std::string_view text, Diagnostics& diagnostics);

// For a text that is a legal theory, and so must keep its meaning: a warning names the format it looks like.
void warnOfForeignFormat(std::string_view text, Diagnostics& diagnostics);

}  // namespace circlet
