// Finds unfounded sets as the trail grows, by source pointers.
//
// Each gate on a loop remembers some inputs that found it: none is false, and those on its loop were founded
// before it. That stays true on backtracking, so there is work only when such an input becomes false.
#pragma once

#include "logic/loops.h"
#include "sat/minisat.h"
#include "work/work.h"

namespace circlet {

class Foundations {
 public:
  // No model has any of the heads true, unless one of the ways in is true. Those are all false now.
  struct Unfounded {
    Lits heads;
    Lits waysIn;
  };

  Foundations(const Loops& loops, const Minisat::Solver& values, Work& work);

  void noteTrue(Lit lit);
  void noteUnassigned(Var var);
  // Call it once for each backtrack.
  void reconsider();

  // A set with some head that is not false yet, or null. Valid until the next call.
  const Unfounded* findUnfounded();

 private:
  static constexpr int kNoGate = Loops::kOutside;

  struct Edge {
    Lit lit;
    Weight weight;
    int from;  // a gate on the same loop, or kNoGate
    int to;
    bool founds = false;
  };

  struct Gate {
    Lit head;
    Weight bound;
    Weight spare;  // so much of its inputs' weight it can do without
    int begin;     // of its edges
    int end;
    Weight lacking = 0;  // once it has failed: so much more at least must be founded before another try
    bool founded = false;
    bool inSet = false;
  };

  bool isFalse(Lit lit) const { return Minisat::toInt(values_.value(toMinisat(lit))) == 1; }
  bool isOpen(int gate) const { return !gates_[gate].founded && !isFalse(gates_[gate].head); }
  std::span<Edge> edgesOf(int gate) {
    return std::span(edges_).subspan(gates_[gate].begin, gates_[gate].end - gates_[gate].begin);
  }

  void withdraw(int first);
  bool tryToFound(int gate);
  void gather(int first);
  Weight weightFromSet(int gate);

  const Minisat::Solver& values_;
  Work& work_;
  std::vector<Gate> gates_;
  std::vector<Edge> edges_;
  std::vector<std::vector<int>> edgesWith_;  // by literal
  std::vector<int> gateOf_;                  // by variable
  // Between them, they have every open gate.
  std::vector<int> untried_;
  std::vector<int> failed_;
  std::vector<int> set_;
  Unfounded unfounded_;
};

}  // namespace circlet
