// Cardinality constraints, propagated by counting their true inputs.
//
// Several limits can share a counter, as the y atoms of one core do. A limit fires at most once on a trail,
// so it has one clause for all that it implies, which is overwritten the next time.
#pragma once

#include "sat/propagator.h"

namespace circlet {

class Counters final : public Propagator {
 public:
  using Propagator::Propagator;

  // Both at level 0.
  int add(LitSpan inputs);
  // False if the limit is broken already.
  bool addLimit(int counterIndex, int bound, Lit escape);

  CRef propagate() override;
  void backtrack(int trailSize) override;
  void relocateClauses(Minisat::ClauseAllocator& to) override;
  void addInequalities(Relaxation& relaxation) override;

 private:
  struct Limit {
    int bound;
    Lit escape;
    CRef reason = CRef_Undef;
    CRef conflict = CRef_Undef;
  };

  struct Counter {
    Lits inputs;
    int factCount = 0;          // inputs that were true when it was made, and are not listed
    Lits trueInputs;            // in the order of the trail
    std::vector<Limit> limits;  // by ascending bound
    int limitsRelaxed = 0;
  };

  struct Watch {
    int counter;
    bool counted;  // else the literal is the negation of an escape
  };

  int listOf(Lit lit) const { return lit.index() < sizeOf(listOf_) ? listOf_[lit.index()] : 0; }
  void watch(Lit lit, Watch watch);
  CRef enforce(Counter& counter);
  CRef explain(CRef& scratch, const Counter& counter, const Limit& limit, int inputCount);

  std::vector<Counter> counters_;
  std::vector<int> listOf_;                     // by literal
  std::vector<std::vector<Watch>> watches_{1};  // the first list stays empty
};

}  // namespace circlet
