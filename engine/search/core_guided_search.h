// Algorithm 1 of the paper: the minimal models, in order of size or of weight.
#pragma once

#include "search/blocking.h"
#include "search/objective.h"
#include "search/search_context.h"

namespace circlet {

class CoreGuidedSearch {
 public:
  CoreGuidedSearch(const SearchContext& context, Solver& solver, Shortcuts& shortcuts);

  Task<> run();

  // Takes in the models that another search has found meanwhile.
  Task<> catchUp();

  // Every minimal model that is smaller than this has been reported.
  int leastSize() const;
  // Whether every model that is left is past the limit on what the order goes by.
  bool beyondLimit() const;

  Objective& objective() { return objective_; }

  Task<> load();

 private:
  Task<Outcome> solve();
  Task<> reportModel();
  Task<> blockModels();
  Task<Lits> shrink(const Lits& core);

  const SearchContext& context_;
  Solver& solver_;
  Shortcuts& shortcuts_;
  Objective objective_;
  Blocking blocking_;
  MinimalModel model_;
  bool reporting_ = false;
  int64_t lastCoreAt_ = 0;
};

}  // namespace circlet
