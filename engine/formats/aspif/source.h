// Programs in clingo's own language. The engine has no grounder, so it asks its caller for the aspif.
#pragma once

#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

// For a text that was read as something else. If that succeeded, it stays so, maybe with a warning.
bool isProgramInstead(std::string_view text, std::string_view fileName, Reading& reading);

// Roles stand in comments such as "% circlet: minimize in(*)".
void readProgramSource(std::string_view text, const ReadOptions& options, Reading& reading);

}  // namespace circlet
