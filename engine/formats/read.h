#pragma once

#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

// Reads a file of any format. The content decides which; `fileName` only breaks a tie.
Reading readProblem(std::string bytes, std::string_view fileName = {}, const ReadOptions& options = {});

}  // namespace circlet
