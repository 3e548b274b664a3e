#include "networks/feedback.h"

#include <algorithm>

#include "logic/literal.h"

namespace circlet {
namespace {

constexpr int kNoComponent = -1;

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

// Cuts the best-connected vertex, peels off what is then on no cycle, and repeats.
class LoopCutter {
 public:
  LoopCutter(const Graph& forward, const Graph& backward, Feedback& feedback)
      : forward_(forward),
        backward_(backward),
        feedback_(feedback),
        in_(forward.size()),
        out_(forward.size()),
        gone_(forward.size()) {}

  int cutComponent(std::vector<int> members) {
    for (const int from : members) {
      for (const int to : forward_[from]) {
        if (!together(from, to)) continue;
        ++out_[from];
        ++in_[to];
      }
    }
    if (out_[members[0]] == 0) return 0;
    const auto paths = [&](int vertex) { return static_cast<int64_t>(in_[vertex]) * out_[vertex]; };
    int count = 0;
    for (; !members.empty(); ++count) {
      const int best = *std::max_element(members.begin(), members.end(),
                                         [&](int a, int b) { return paths(a) < paths(b); });
      feedback_.cut[best] = true;
      peel(best);
      std::erase_if(members, [&](int vertex) { return gone_[vertex]; });
    }
    return count;
  }

 private:
  bool together(int a, int b) const { return feedback_.component[a] == feedback_.component[b]; }

  void peel(int first) {
    std::vector<int> pending{first};
    gone_[first] = true;
    const auto release = [&](int vertex, const Graph& edges, std::vector<int>& degrees) {
      for (const int neighbour : edges[vertex]) {
        if (!together(vertex, neighbour) || gone_[neighbour] || --degrees[neighbour] > 0) continue;
        gone_[neighbour] = true;
        pending.push_back(neighbour);
      }
    };
    while (!pending.empty()) {
      const int vertex = pending.back();
      pending.pop_back();
      release(vertex, forward_, in_);
      release(vertex, backward_, out_);
    }
  }

  const Graph& forward_;
  const Graph& backward_;
  Feedback& feedback_;
  std::vector<int> in_;
  std::vector<int> out_;
  std::vector<bool> gone_;
};

}  // namespace

// Kosaraju's algorithm: in reverse post-order, what reaches a vertex and is not yet placed is its component.
Feedback findFeedback(const Graph& graph) {
  const Graph backward = reversed(graph);
  Feedback feedback{std::vector<int>(graph.size(), kNoComponent), std::vector<bool>(graph.size()), {}};
  LoopCutter cutter(graph, backward, feedback);
  const std::vector<int> order = postOrder(graph);
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    if (feedback.component[*root] != kNoComponent) continue;
    const int component = sizeOf(feedback.cutCount);
    std::vector<int> members{*root};
    feedback.component[*root] = component;
    for (size_t next = 0; next < members.size(); ++next) {
      for (const int neighbour : backward[members[next]]) {
        if (feedback.component[neighbour] != kNoComponent) continue;
        feedback.component[neighbour] = component;
        members.push_back(neighbour);
      }
    }
    feedback.cutCount.push_back(cutter.cutComponent(std::move(members)));
  }
  return feedback;
}

}  // namespace circlet
