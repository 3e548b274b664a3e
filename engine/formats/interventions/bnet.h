#pragma once

#include "networks/network.h"
#include "reading/diagnostics.h"

namespace circlet {

// BoolNet's format: "node, formula" on each line. A node with no line of its own is an input.
Network readBnet(std::string_view text, Diagnostics& diagnostics);

// BooleanNet's, with "node *= a and not b" on each line.
bool isBooleanNet(std::string_view text);
Network readBooleanNet(std::string_view text, Diagnostics& diagnostics);

}  // namespace circlet
