// A sweep finds all the minimal models up to some weight, in any order. They wait, and are shown in order.
//
// The cores so far say that a model weighs the bound plus what its true members of O have left. That sum gets
// a ceiling, which rules most of O out at once. All that beats a model under the ceiling is under it too, so
// branching on the members first, as OPTSAT does, gives minimal models. Where models are hard to find, free
// branching is faster, and each is then made minimal afterwards. When none is left, the ceiling rises.
#pragma once

#include "search/core_guided_search.h"
#include "search/minimiser.h"

namespace circlet {

class Sweeper {
 public:
  // It takes over the search's solver and objective for good.
  Sweeper(const SearchContext& context, CoreGuidedSearch& search, Solver& solver);

  // The ceiling is then a plain sum over P, which the solver can add to the theory's own sums.
  void forgetCores();

  // `step` is the first sweep's range of weights. True if it ended at the limit on weight.
  Task<bool> run(WeightSum step);

 private:
  Task<bool> sweep();
  Task<bool> findModel();
  int64_t resultsWanted() const;
  void lowerCeiling();
  void imposeCeiling();

  const SearchContext& context_;
  CoreGuidedSearch& search_;
  Objective& objective_;
  Solver& solver_;
  Minimiser minimiser_;
  MinimalModel model_;
  WeightSum unit_;   // every weight is a multiple of it
  WeightSum floor_;  // every lighter minimal model has been found
  WeightSum ceiling_ = 0;
  Lit escape_;                      // from the ceiling
  std::vector<WeightSum> waiting_;  // the weights of this sweep's models above the floor
};

}  // namespace circlet
