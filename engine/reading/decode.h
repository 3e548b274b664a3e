#pragma once

#include "reading/diagnostics.h"

namespace circlet {

// The largest file that is read, after decompression.
constexpr size_t kLargestInput = size_t{256} << 20;
// The deepest that parentheses may nest.
constexpr int kDeepestNesting = 1000;

// Bytes as people save them, to valid UTF-8 with "\n" for every line end and no byte-order mark.
std::string decodeText(std::string bytes, Diagnostics& diagnostics);

}  // namespace circlet
