// The .bench format of the ISCAS circuits.
#pragma once

#include "gates/circuit.h"
#include "reading/diagnostics.h"

namespace circlet {

// Without observations.
Circuit readBench(std::string_view text, Diagnostics& diagnostics);

// "NAND"
std::string_view benchKindOf(const Netlist::Node& gate);
// "16 = NAND(2, 11)"
std::string benchLineOf(const Netlist& netlist, int gate);

}  // namespace circlet
