#pragma once

#include "networks/network.h"
#include "reading/diagnostics.h"

namespace circlet {

// A network as facts: variable/1, input/1, formula/2, dnf/2 and clause/3.
Network readLpNetwork(std::string_view text, Diagnostics& diagnostics);

}  // namespace circlet
