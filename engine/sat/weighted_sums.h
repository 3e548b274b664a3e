// Pseudo-Boolean constraints, propagated by their slack: an input that weighs more than is left becomes
// false.
//
// Unlike a count, a sum can fire again and again along one trail, each time for other reasons. So each firing
// writes an explanation of its own.
#pragma once

#include "sat/propagator.h"

namespace circlet {

class WeightedSums final : public Propagator {
 public:
  using Propagator::Propagator;

  // These are for level 0, and give false if the constraint is broken already.
  bool add(const Constraint& constraint) { return set(sizeOf(sums_), constraint); }
  // A sum that the others imply. Only the latest few are kept.
  bool learn(const Constraint& constraint);
  // Stops propagating those whose escape is true.
  void dropEscaped();

  CRef propagate() override;
  void backtrack(int trailSize) override;
  void addInequalities(Relaxation& relaxation) override;

 private:
  struct Input {
    Lit lit;
    Weight weight;
  };

  struct Sum {
    Weight slack;  // the capacity, less the true inputs
    Lit escape;
    std::vector<Input> inputs = {};      // the heaviest first
    std::vector<Input> trueInputs = {};  // in the order of the trail
    bool relaxed = false;                // or of no use to the relaxation
  };

  struct Watch {
    int sum;
    Weight weight;  // 0 for the negation of the escape
  };

  bool set(int place, const Constraint& constraint);
  CRef enforce(const Sum& sum, Weight loaded);
  CRef explain(const Sum& sum, Weight spare, Lit implied);

  std::vector<Sum> sums_;
  std::vector<std::vector<Watch>> watches_;  // by literal
  std::vector<int> learnt_;                  // the oldest first
  Lits clause_;
};

}  // namespace circlet
