// The set O of Algorithm 1, and lines 8 to 10, which replace a core by fresh y atoms (the rule called ONE).
//
// For a core {x0, …, xn}, yi is forced true when more than i of the x atoms are. As yi implies y(i-1),
// assuming the lowest remaining y false stands for all of them. So only that one exists, and the next is made
// when a core takes it.
#pragma once

#include <unordered_map>

#include "sat/solver.h"

namespace circlet {

class Objective {
 public:
  // Which y a variable is: `index` is its i, and `core` counts the relaxed cores from 0.
  struct Fresh {
    int core;
    int index;
  };

  Objective(Solver& solver, LitSpan minimised) : solver_(solver), lits_(minimised.begin(), minimised.end()) {}

  // Has the solver assume that all of O is false.
  void assumeFalse();

  // `core` holds members of O of which at least `needed` are true in every model.
  void relax(LitSpan core, int needed = 1);

  // Every model that is left has at least this size.
  int lowerBound() const { return lowerBound_; }

  const Fresh* freshAtom(Lit lit) const {
    const auto entry = fresh_.find(lit.var());
    return entry == fresh_.end() ? nullptr : &entry->second;
  }

 private:
  struct RelaxedCore {
    int counter;
    int freshCount;
  };

  Lit addFresh(Fresh fresh);

  Solver& solver_;
  Lits lits_;
  Lits relaxed_;  // still in lits_, so that many cores can be taken out in one pass
  int lowerBound_ = 0;
  std::vector<RelaxedCore> cores_;
  std::unordered_map<Var, Fresh> fresh_;
};

}  // namespace circlet
