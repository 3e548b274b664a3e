#pragma once

#include "reading/reading.h"

namespace circlet {

// Warns when it has to assume something, and reports an error for a header that it does not know.
Format detectFormat(std::string_view text, std::string_view fileName, Diagnostics& diagnostics);

// A format that the text may be in besides the one that it was read as.
std::optional<Format> otherFormatOf(std::string_view text, std::string_view fileName, const Reading& reading);

}  // namespace circlet
