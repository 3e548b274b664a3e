// What some clamps do: values spread through the network in Kleene's logic, to the least fixpoint.
#pragma once

#include "networks/network.h"

namespace circlet {

// One scenario, in one variant of the network.
struct Setting {
  int scenario = 0;
  int variant = 0;
};

struct MissedGoal {
  Setting setting;
  Lit goal;
  bool opposite;  // or else the node stays unknown
};

// `clamps` has at most one sign for a node.
std::vector<MissedGoal> missedGoals(const Network& network, const Experiment& experiment, LitSpan clamps);

struct PathNode {
  enum class Source : uint8_t { Clamp, Constraint, Formula, None };

  Var node;
  std::optional<bool> value;
  Source source;
  std::optional<bool> goal;
  // The nodes whose values settle its formula. If it stays unknown, the unknown ones that keep it open.
  std::vector<Var> from;
};

// The goals, the clamps, and the nodes on the way from a clamp to a goal. For a goal that is missed, all that
// is behind its value.
std::vector<PathNode> pathsToGoals(const Network& network, const Experiment& experiment, Setting setting,
                                   LitSpan clamps);

}  // namespace circlet
