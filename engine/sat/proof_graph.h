// What each learnt clause rests on, while the assumptions count as facts.
//
// Under thousands of assumptions, every learnt clause has hundreds of them, and clause minimisation stops at
// each. So in a hard call they are left out, as if they were facts, and noted here. The core then comes from
// the resolution graph (Zhang and Malik, 2003; Nadel, 2010). Such clauses go when the assumptions do.
#pragma once

#include <functional>
#include <unordered_map>

#include "sat/trail.h"

namespace circlet {

class ProofGraph {
 public:
  bool has(CRef clause) const { return !nodeOf_.empty() && nodeOf_.contains(clause); }
  size_t words() const { return edges_.size(); }

  // The next clause rests on a literal of the assumptions' level, or on all that another clause rests on.
  void restOn(Lit lit) { edges_.push_back(lit.index()); }
  void restOn(CRef clause);
  // A clause that rests on nothing holds under any assumptions, and is not noted.
  void add(CRef clause);
  void forget(CRef clause) { nodeOf_.erase(clause); }

  // Visits the literals that the clause rests on, less those that a call since startWalk() has.
  void startWalk() { ++walk_; }
  void walkFrom(CRef clause, const std::function<void(Lit)>& visit);
  // Saves memory: from now on, every clause rests on all literals that any has rested on.
  void flatten(int variableCount);

  // After a garbage collection has moved the clauses, and before the old arena goes.
  void followMoves(const Minisat::ClauseAllocator& old);

 private:
  struct Node {
    size_t end;  // of its edges
    uint64_t walk = 0;
  };

  size_t beginOf(int node) const { return node == 0 ? 0 : nodes_[node - 1].end; }

  std::unordered_map<CRef, int> nodeOf_;
  std::vector<Node> nodes_;
  std::vector<int> edges_;  // a literal's index, or the complement of a node
  uint64_t walk_ = 1;
};

}  // namespace circlet
