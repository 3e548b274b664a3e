// A circuit with what was measured on it, and its diagnosis as a problem: each gate is a soft statement.
#pragma once

#include "gates/netlist.h"

namespace circlet {

// By node: its value, if it was measured.
using Measured = std::vector<std::optional<bool>>;

struct Circuit {
  Netlist netlist;
  std::vector<int> gates;  // their nodes, by soft number less one
  std::vector<int> outputs;
  std::vector<Measured> observations;
  std::vector<Weight> weights;  // as `gates`, if they have probabilities

  // Whether a copy for each observation is so much that a search should add them only as it needs them.
  bool isLarge() const;
  // The name of a wire in one observation, among several.
  std::string nameIn(int node, int observation) const;
};

// It has the statements of the gates and of all that was measured, but constraints only for these
// observations. Each has a copy of the wires: the first variables are those of the first, by node.
Problem diagnosisProblem(const Circuit& circuit, std::span<const int> observations);
Problem diagnosisProblem(const Circuit& circuit);

// One copy of the wires, and nothing measured.
Problem unmeasuredProblem(const Circuit& circuit);

}  // namespace circlet
