// What Algorithm 1 puts in the place of a core, where that is not the Objective's own rule.
//
// Of a core's n + 1 members one is true in any case. An analysis makes n fresh atoms, and constraints by
// which each further true member forces one more of them to be true. With all of them true, the constraints
// must be satisfiable whatever the members are.
#pragma once

#include <functional>

#include "sat/solver.h"

namespace circlet {

class Rewriting {
 public:
  // The atom is forced true when at least so many of the inputs are.
  struct Meaning {
    Lit atom;
    int atLeast;
    Lits inputs;
    bool joinsObjective;
  };

  explicit Rewriting(Solver& solver) : solver_(solver) {}

  Lit fresh(int atLeast, const Lits& inputs) { return make(atLeast, inputs, true); }
  // An atom that stays out of O.
  Lit helper(int atLeast, const Lits& inputs) { return make(atLeast, inputs, false); }

  void require(const Lits& lits, int atLeast = 1) {
    constraints_.add({.lits = lits, .bound = atLeast});
    solver_.addCeiling(constraints_[constraints_.size() - 1]);
  }

  const std::vector<Meaning>& meanings() const { return meanings_; }
  const ConstraintList& constraints() const { return constraints_; }

 private:
  Lit make(int atLeast, const Lits& inputs, bool joinsObjective) {
    meanings_.push_back({Lit::of(solver_.addVariable()), atLeast, inputs, joinsObjective});
    return meanings_.back().atom;
  }

  Solver& solver_;
  std::vector<Meaning> meanings_;
  ConstraintList constraints_;
};

using CoreAnalysis = std::function<void(LitSpan core, Rewriting&)>;

}  // namespace circlet
