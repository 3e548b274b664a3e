// Algorithm 1 of the paper: the minimal models, in order of size or of weight.
#pragma once

#include "search/blocking.h"
#include "search/objective.h"
#include "search/search.h"
#include "search/search_context.h"

namespace circlet {

class CoreGuidedSearch final : public Search {
 public:
  CoreGuidedSearch(const SearchContext& context, Solver& solver, Shortcuts& shortcuts,
                   CoreAnalysis analysis = {});

  Task<> run();

  // Takes in the models that another search has found meanwhile.
  Task<> catchUp();

  int leastSize() const override;
  bool beyondLimit() const override;
  Effort effort() const;

  bool isLoaded() const { return loaded_; }
  Objective& objective() { return objective_; }

 private:
  Task<> load();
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
  bool loaded_ = false;
  int64_t lastCoreAt_ = 0;
  int64_t ownCalls_ = 0;
};

}  // namespace circlet
