#pragma once

#include <algorithm>
#include <cassert>

#include "logic/circumscription.h"
#include "sat/solver.h"

namespace circlet {

struct MinimalModel {
  Lits trueObjective;  // I ∩ P, sorted
  Assignment values;

  explicit MinimalModel(int variableCount) : values(variableCount) {}

  // Takes the solver's model. `variables` must include P and R.
  void read(const Solver& solver, const Circumscription& problem, std::span<const Var> variables) {
    solver.copyModel(variables, values);
    assert(problem.isSatisfiedBy(values));
    noteMembers(problem);
  }

  // After the values have changed.
  void noteMembers(const Circumscription& problem) {
    trueObjective.clear();
    for (const Lit lit : problem.objective) {
      if (values.holds(lit)) trueObjective.push_back(lit);
    }
    std::sort(trueObjective.begin(), trueObjective.end());
  }
};

}  // namespace circlet
