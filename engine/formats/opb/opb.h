// OPB, the format of the pseudo-Boolean competitions, and WBO, which gives its constraints costs.
#pragma once

#include "reading/reading.h"

namespace circlet {

void readOpb(std::string_view text, Reading& reading);
void readWbo(std::string_view text, Reading& reading);

}  // namespace circlet
