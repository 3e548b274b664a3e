// Ground answer set programs, as gringo prints them.
#pragma once

#include "programs/program.h"
#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

bool looksLikeAspif(std::string_view text);
void readAspif(std::string_view text, const ReadOptions& options, Reading& reading);

// Its lines must be in the outline.
void makeProblemOf(Program& program, const ReadOptions& options, Reading& reading);

}  // namespace circlet
