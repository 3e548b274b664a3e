#pragma once

#include "networks/network.h"
#include "reading/diagnostics.h"

namespace circlet {

bool isLpScenario(std::string_view text);

// Scenarios as facts, scenario/1, constrained/3 and goal/3, with a rule that says which nodes are candidates.
Experiment readLpScenario(std::string_view text, const Network& network, Diagnostics& diagnostics);

}  // namespace circlet
