#pragma once

#include <string_view>

namespace circlet {

bool looksLikeOpenPsa(std::string_view text);
// It has a "toplevel" line.
bool looksLikeGalileo(std::string_view text);

}  // namespace circlet
