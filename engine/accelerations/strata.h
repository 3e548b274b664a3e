// Stratification (Ansótegui, Bonet, Gabàs and Levy, 2012): the members of O that matter most are assumed
// first, and the others only once those have a model.
//
// A core costs its lightest member's weight, so one among heavy members raises the bound furthest. For the
// same reason, a core's y atom waits until the cores without it are used up (weight-aware core extraction).
// Any core among some of O is a core of O, and a model counts only if all of O is false in it, so the search
// is the same but for its choice of cores.
#pragma once

#include "search/objective.h"

namespace circlet {

class Strata {
 public:
  explicit Strata(Work& work) : work_(work) {}

  // The budget is for each call of the solver.
  Task<Outcome> solve(Solver& solver, const Objective& objective, int64_t budget);

 private:
  bool admits(const Objective& objective, Lit lit) const {
    return objective.tierOf(lit) < tier_ ||
           (objective.tierOf(lit) == tier_ && objective.weightLeft(lit) >= leastWeight_);
  }
  bool widen(const Solver& solver, const Objective& objective);

  Work& work_;
  int tier_ = 0;
  int tiersPassed_ = 0;  // since the last core
  WeightSum leastWeight_ = kBeyondAnyWeight;
  Lits assumed_;
  size_t coresSeen_ = SIZE_MAX;
};

}  // namespace circlet
