#include "sat/proof_graph.h"

namespace circlet {

void ProofGraph::restOn(CRef clause) {
  const auto entry = nodeOf_.find(clause);
  if (entry != nodeOf_.end()) edges_.push_back(~entry->second);
}

void ProofGraph::add(CRef clause) {
  if (edges_.size() == beginOf(sizeOf(nodes_))) return;
  nodeOf_[clause] = sizeOf(nodes_);
  nodes_.push_back({edges_.size()});
}

void ProofGraph::walkFrom(CRef clause, const std::function<void(Lit)>& visit) {
  for (std::vector<int> pending{nodeOf_.at(clause)}; !pending.empty();) {
    const int node = pending.back();
    pending.pop_back();
    if (std::exchange(nodes_[node].walk, walk_) == walk_) continue;
    for (size_t edge = beginOf(node); edge < nodes_[node].end; ++edge) {
      edges_[edge] < 0 ? pending.push_back(~edges_[edge]) : visit(Lit::fromIndex(edges_[edge]));
    }
  }
}

void ProofGraph::flatten(int variableCount) {
  std::vector<bool> kept(2 * static_cast<size_t>(variableCount));
  std::erase_if(edges_, [&](int edge) {
    if (edge < 0 || kept[edge]) return true;
    kept[edge] = true;
    return false;
  });
  nodes_.assign(1, {edges_.size()});
  for (auto& entry : nodeOf_) entry.second = 0;
}

void ProofGraph::followMoves(const Minisat::ClauseAllocator& old) {
  for (const auto& [clause, node] : std::exchange(nodeOf_, {})) nodeOf_[old[clause].relocation()] = node;
}

}  // namespace circlet
