// How OPB and WBO are told from other formats, and from each other.
#pragma once

#include <string_view>

namespace circlet {

// No text that another reader accepts looks so. WBO looks like OPB too, so ask for it first.
bool looksLikeOpb(std::string_view text);
bool looksLikeWbo(std::string_view text);

// Whether all of it is in the format, though it may be a theory too, as "3*x1 + x2 >= 2;" is. Unless the
// file's name speaks for the format, each statement must have its semicolon.
bool fitsOpb(std::string_view text, bool isNamedSo);
bool fitsWbo(std::string_view text, bool isNamedSo);

}  // namespace circlet
