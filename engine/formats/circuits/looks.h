#pragma once

#include <string_view>

namespace circlet {

// It has an INPUT line and a gate, and begins as a .bench file does.
bool looksLikeBench(std::string_view text);

// A table whose last row has only 0, 1 and empty cells.
bool looksLikeObservations(std::string_view text);

}  // namespace circlet
