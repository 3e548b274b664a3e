// Twins: objective literals that occur in exactly the same clauses, never negated, with one weight and level.
//
// A minimal model has at most one of them, and any other would do as well. So one stands for all during the
// search, and each model found there gives a result for every choice of twins, all of the same size. Variable
// elimination makes twins of the soft clauses along a chain of implications, such as a wire in a circuit.
#pragma once

#include "logic/preferences.h"
#include "simplify/clause_database.h"

namespace circlet {

// Rings of twins.
class Twins {
 public:
  // The next twin in the ring of `lit`, or `lit` itself if it has none.
  Lit next(Lit lit) const {
    return lit.var() < sizeOf(next_) && next_[lit.var()].exists() ? next_[lit.var()] : lit;
  }

  // Leaves one of each set of twins in the clauses and in `objective`.
  Task<> merge(ClauseDatabase& clauses, Lits& objective, const Preferences& preferences);

  // All the twins of `first`, beginning with itself.
  Lits ringOf(Lit first) const;
  // Takes a ring apart, and makes one of those of its twins that are `kept`.
  void narrow(LitSpan ring, LitSpan kept);

 private:
  void join(Lit kept, Lit twin);

  Lits next_;
};

}  // namespace circlet
