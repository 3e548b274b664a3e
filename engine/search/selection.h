// The minimal models of a problem that agree with some decisions.
//
// The search is confined to the models that agree. If a decision only excludes a member of the first level,
// all that beats such a model agrees too, so nothing more is needed. Otherwise a model can be minimal there
// and lose to one outside. So each is screened, and one that loses is ruled out with all that lose in the
// same way.
#pragma once

#include <deque>

#include "results/screen.h"
#include "search/minimiser.h"
#include "search/refinement.h"
#include "sets/found_sets.h"

namespace circlet {

// Adds constraints that hold in every minimal model in which the `decided` literals do, and imply those.
// True if the minimal models of the result need a Selection.
bool confine(Circumscription& problem, LitSpan decided);

class Selection final : public Screen {
 public:
  Selection(Circumscription whole, Lits decided, Work& work);

  void watch(Solver& solver) override { watched_.push_back({solver, Refinement(whole_, solver, work_)}); }
  Task<bool> admits(const MinimalModel& model) override;
  const Circumscription& whole() const { return whole_; }

 private:
  struct Watched {
    Solver& solver;
    Refinement refinement;
  };

  bool isWorthRefining(const MinimalModel& model);
  void block(const MinimalModel& model);

  Circumscription whole_;
  Lits decided_;
  Work& work_;
  Minimiser minimiser_;
  MinimalModel smaller_;
  std::deque<Watched> watched_;
  int64_t largeSubstitutions_ = 0;
};

}  // namespace circlet
