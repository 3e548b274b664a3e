// Ground answer set programs, as gringo prints them.
#pragma once

#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

bool looksLikeAspif(std::string_view text);
void readAspif(std::string_view text, const ReadOptions& options, Reading& reading);

// For a file that was read as a theory. If it is a program that is yet to be ground, says how to do that.
void askForGrounding(std::string_view text, std::string_view fileName, Reading& reading);

}  // namespace circlet
