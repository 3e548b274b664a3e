#pragma once

#include <vector>

namespace circlet {

using Graph = std::vector<std::vector<int>>;  // the successors of each vertex

// By vertex: the number of its strongly connected component.
std::vector<int> strongComponents(const Graph& graph);

}  // namespace circlet
