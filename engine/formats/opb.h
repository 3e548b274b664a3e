// OPB, the format of the pseudo-Boolean competitions, as far as it is linear.
#pragma once

#include "reading/reading.h"

namespace circlet {

// No text that another reader accepts looks so.
bool looksLikeOpb(std::string_view text);

void readOpb(std::string_view text, Reading& reading);

}  // namespace circlet
