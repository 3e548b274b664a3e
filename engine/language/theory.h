#pragma once

#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

// The theory language: its text becomes a syntax tree, which is then expanded, statement by statement. After
// an error it goes on with the next statement, so that all errors show at once.
void readTheory(std::string_view text, const ReadOptions& options, Reading& reading);

}  // namespace circlet
