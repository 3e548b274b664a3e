// Minimal intervention strategies as a circumscription problem.
//
// P has an atom for each way to clamp a node. A hidden variable says that a node reaches a sign in a
// scenario, and it needs support: a clamp, a constraint, or the node's formula.
// On a feedback loop, that support must be founded.
#pragma once

#include "networks/network.h"

namespace circlet {

Problem strategyProblem(const Network& network, const Experiment& experiment);

}  // namespace circlet
