#include "logic/graph.h"

#include "logic/literal.h"

namespace circlet {
namespace {

Graph reversed(const Graph& graph) {
  Graph result(graph.size());
  for (int from = 0; from < sizeOf(graph); ++from) {
    for (const int to : graph[from]) result[to].push_back(from);
  }
  return result;
}

std::vector<int> postOrder(const Graph& graph) {
  std::vector<int> order;
  std::vector<int> nextEdge(graph.size(), -1);
  std::vector<int> path;
  const auto enter = [&](int vertex) {
    if (nextEdge[vertex] >= 0) return;
    nextEdge[vertex] = 0;
    path.push_back(vertex);
  };
  for (int root = 0; root < sizeOf(graph); ++root) {
    for (enter(root); !path.empty();) {
      const int vertex = path.back();
      if (nextEdge[vertex] < sizeOf(graph[vertex])) {
        enter(graph[vertex][nextEdge[vertex]++]);
      } else {
        order.push_back(vertex);
        path.pop_back();
      }
    }
  }
  return order;
}

}  // namespace

// Kosaraju's algorithm: in reverse post-order, what reaches a vertex and is not yet placed is its component.
std::vector<int> strongComponents(const Graph& graph) {
  constexpr int kUnplaced = -1;
  const Graph backward = reversed(graph);
  const std::vector<int> order = postOrder(graph);
  std::vector<int> components(graph.size(), kUnplaced);
  std::vector<int> pending;
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    for (pending.push_back(*root); !pending.empty();) {
      const int vertex = pending.back();
      pending.pop_back();
      if (components[vertex] != kUnplaced) continue;
      components[vertex] = *root;
      pending.insert(pending.end(), backward[vertex].begin(), backward[vertex].end());
    }
  }
  return components;
}

}  // namespace circlet
