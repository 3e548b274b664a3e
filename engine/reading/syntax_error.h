#pragma once

#include "reading/diagnostics.h"

namespace circlet {

// Thrown inside a reader, which catches it at the end of the statement. It never leaves the reader.
struct SyntaxError {
  Span span;
  std::string message;
  std::vector<Fix> fixes = {};
};

}  // namespace circlet
