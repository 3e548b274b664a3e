// A table of observations: a column for each measured wire, and a row for each observation.
#pragma once

#include "gates/circuit.h"
#include "reading/diagnostics.h"

namespace circlet {

std::vector<Measured> readObservations(std::string_view text, const Netlist& netlist,
                                       Diagnostics& diagnostics);

struct WireValue {
  int node;
  std::optional<bool> value;  // nothing empties the cell
};

// The edits that enter values into one row of a table without errors. The row after the last is a new one.
std::vector<Edit> editsToEnter(std::string_view text, const Netlist& netlist, int observation,
                               const std::vector<WireValue>& values);

}  // namespace circlet
