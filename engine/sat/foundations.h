// Makes unfounded heads false, each time with a loop clause: this head is false, or some way in is true.
//
// It finds them by source pointers (Simons, Niemelä and Soininen, 2002). Each gate on a loop remembers some
// inputs that found it: none is false, and those on its loop were founded before it. That stays true on
// backtracking, so there is work only when such an input becomes false.
#pragma once

#include "logic/loops.h"
#include "sat/propagator.h"

namespace circlet {

class Foundations final : public Propagator {
 public:
  Foundations(const Loops& loops, Trail& trail);

  // It must be the last propagator. What makes a set unfounded has then happened at the present level, and
  // the loop clause suits conflict analysis as it is.
  CRef propagate() override;
  void backtrack(int trailSize) override;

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

  bool isFalse(Lit lit) const { return trail_.isFalse(lit); }
  bool isOpen(int gate) const { return !gates_[gate].founded && !isFalse(gates_[gate].head); }
  std::span<Edge> edgesOf(int gate) {
    return std::span(edges_).subspan(gates_[gate].begin, gates_[gate].end - gates_[gate].begin);
  }

  bool findUnfounded();
  CRef keepLoopClause(int firstFalse);
  void withdraw(int first);
  bool tryToFound(int gate);
  void gather(int first);
  Weight weightFromSet(int gate);

  Work& work_;
  std::vector<Gate> gates_;
  std::vector<Edge> edges_;
  std::vector<std::vector<int>> edgesWith_;  // by literal
  std::vector<int> gateOf_;                  // by variable
  // Between them, they have every open gate.
  std::vector<int> untried_;
  std::vector<int> failed_;
  std::vector<int> set_;
  // No model has a head of the set true, unless one of the ways in is true. Those are all false now.
  Lits heads_;
  Lits waysIn_;
  Lits clause_;
};

}  // namespace circlet
