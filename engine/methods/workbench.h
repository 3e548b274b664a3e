// What all methods have in common: one solver, and the same witnesses and blocking clauses.
#pragma once

#include "search/core_guided_search.h"

namespace circlet {

class Workbench final : public Search {
 public:
  explicit Workbench(const SearchContext& context);

  // A method either is Algorithm 1 with some analysis of cores,
  Task<> runAlgorithm1(CoreAnalysis analysis);
  // or it starts with this, and has its own loop.
  Task<> load();

  // True if the solver has a model under its assumptions and these. That is then model().
  Task<bool> solve(LitSpan assumptions = {});
  // Is any model left? Forgets the solver's assumptions.
  Task<bool> findAny();
  // model() is minimal: reports it with its witnesses, and blocks it.
  Task<> accept();

  // Every model that is left has this size or more.
  void raiseLeastSize(int size) { leastSize_ = size; }
  void countConstraint() { ++ownConstraints_; }

  const SearchContext& context() const { return context_; }
  Solver& solver() { return solver_; }
  Trace& trace() { return context_.trace; }
  MinimalModel& model() { return model_; }

  int leastSize() const override { return algorithm1_ ? algorithm1_->leastSize() : leastSize_; }
  bool beyondLimit() const override;
  Effort effort() const;

 private:
  const SearchContext& context_;
  Solver solver_;
  Shortcuts none_;
  Blocking blocking_;
  MinimalModel model_;
  std::optional<CoreGuidedSearch> algorithm1_;
  int leastSize_ = 0;
  int64_t ownConstraints_ = 0;
};

}  // namespace circlet
