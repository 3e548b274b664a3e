// The feedback loops of a directed graph.
#pragma once

#include <vector>

namespace circlet {

using Graph = std::vector<std::vector<int>>;  // the successors of each vertex

struct Feedback {
  std::vector<int> component;  // by vertex: its strongly connected component
  std::vector<bool> cut;       // by vertex: every cycle passes through a cut vertex
  std::vector<int> cutCount;   // by component
};

// The cut is chosen greedily, so it is small but not always the smallest.
Feedback findFeedback(const Graph& graph);

}  // namespace circlet
