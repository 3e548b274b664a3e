#include "accelerations/strata.h"

namespace circlet {

Task<Outcome> Strata::solve(Solver& solver, const Objective& objective, int64_t budget) {
  if (std::exchange(coresSeen_, objective.cores().size()) != objective.cores().size()) {
    if (!objective.cores().empty() && objective.cores().back().tier < tier_) {
      tier_ = objective.cores().back().tier;
      leastWeight_ = 1;
    }
    tiersPassed_ = 0;
    std::erase_if(assumed_, [&](Lit lit) { return !admits(objective, ~lit); });
    solver.assume(assumed_);
  }
  for (;;) {
    const Outcome outcome = co_await solver.solve({}, budget);
    if (outcome != Outcome::Satisfiable || !widen(solver, objective)) co_return outcome;
    solver.assume(assumed_);
  }
}

// Takes in at least one member that is true in the solver's model. False if there is none.
bool Strata::widen(const Solver& solver, const Objective& objective) {
  work_.charge(sizeOf(objective.lits()) / 2);
  Lit first;
  for (const Lit lit : objective.lits()) {
    if (solver.holds(lit) && (!first.exists() || objective.placeOf(lit) < objective.placeOf(first)))
      first = lit;
  }
  if (!first.exists()) return false;
  if (!admits(objective, first)) {
    // While tiers have no core, ever more are taken at once.
    const int before = std::exchange(tier_, objective.tierOf(first) + tiersPassed_ / 4);
    tiersPassed_ += tier_ - before;
    // Wider strata leave more members with a small residual weight, and narrower ones take more calls.
    leastWeight_ = objective.weightLeft(first) - objective.weightLeft(first) / 5;
  }
  assumed_.clear();
  for (const Lit lit : objective.lits()) {
    if (admits(objective, lit)) assumed_.push_back(~lit);
  }
  return true;
}

}  // namespace circlet
