#pragma once

#include "networks/network.h"
#include "reading/diagnostics.h"

namespace circlet {

bool isScenarioCsv(std::string_view text);

// caspo's table of scenarios, as a spreadsheet saves it: columns "SC:node" and "SG:node", a row a scenario.
Experiment readScenarioCsv(std::string_view text, const Network& network, Diagnostics& diagnostics);

}  // namespace circlet
