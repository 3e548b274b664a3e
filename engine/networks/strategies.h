// Minimal intervention strategies as a circumscription problem.
//
// P has an atom for each way to clamp a node. A hidden variable says that a node reaches a sign in a
// scenario, and it needs support: a clamp, a constraint, or the node's formula.
//
// Support must not go round in a circle. So each feedback loop is cut at a few signed nodes, and unrolled in
// rounds: round r sees the cut nodes as round r - 1 left them, and round 0 sees them as unknown. Each round
// before the fixpoint settles at least one cut node, so k cut nodes need k + 1 rounds. The round in which a
// value appears is its rank.
#pragma once

#include "networks/network.h"

namespace circlet {

Problem strategyProblem(const Network& network, const Experiment& experiment);

}  // namespace circlet
