// Where an acceleration may step into a search. As it stands, this takes no shortcut at all.
#pragma once

#include "search/objective.h"
#include "sets/minimal_model.h"

namespace circlet {

class Shortcuts {
 public:
  virtual ~Shortcuts() = default;

  // Once the solver has the theory: may add constraints that every minimal model satisfies.
  virtual Task<> strengthen() { co_return; }
  // Before the first core: may relax cores that need no proof.
  virtual Task<> relaxKnownCores(Objective& /*objective*/) { co_return; }
  // In place of a call with all of O false, which the solver assumes: may find a core under fewer
  // assumptions. Or it may relax cores of its own, and then gives Unknown.
  virtual Task<Outcome> solve(Solver& solver, Objective& /*objective*/) { return solver.solve(); }
  // After a model that is at the lower bound: may report more that are.
  virtual Task<> findMore(const MinimalModel& /*model*/) { co_return; }
  // May block these found sets in fewer clauses than one each. True if it has.
  virtual Task<bool> blockTogether(std::span<int> /*sets*/) { co_return false; }
};

}  // namespace circlet
