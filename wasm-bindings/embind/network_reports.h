// Networks in the shapes that ../api/types/networks.ts declares.
#pragma once

#include "json.h"
#include "networks/signals.h"
#include "reading/reading.h"

namespace circlet {

// Nothing unless it is an intervention problem.
Json outlineOfNetwork(const Reading& reading);

// An Effect. Without a setting, its paths are those of the first goal that is
// missed, or else of the first scenario.
Json effectOf(const Reading& reading, LitSpan clamps, std::optional<Setting> setting);

}  // namespace circlet
