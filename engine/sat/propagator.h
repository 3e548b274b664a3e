// A kind of constraint that is not kept as clauses, and explains each inference by one: lazy clause
// generation (Ohrimenko, Stuckey and Codish, 2009). It runs when the clauses have nothing more to infer.
#pragma once

#include "linear/relaxation.h"
#include "sat/trail.h"

namespace circlet {

class Propagator {
 public:
  explicit Propagator(Trail& trail) : trail_(trail) {}
  virtual ~Propagator() = default;

  // Takes in the literals that are new on the trail, and implies what follows. Gives a clause that is false,
  // or CRef_Undef.
  virtual CRef propagate() = 0;
  // Just before the trail is cut back to this size.
  virtual void backtrack(int trailSize) = 0;
  virtual void relocateClauses(Minisat::ClauseAllocator& /*to*/) {}
  // Adds those of its constraints that are linear, and new since the last call.
  virtual void addInequalities(Relaxation& /*relaxation*/) {}

 protected:
  Trail& trail_;
  int head_ = 0;  // the trail before this has been taken in
};

}  // namespace circlet
