// Minimal models for the engine's own use. Any search can run in its context, and fills it.
#pragma once

#include "search/search_context.h"

namespace circlet {

class ModelList final : public Receiver {
 public:
  // It remembers the values of P, of R, and of the `kept` variables.
  ModelList(const Circumscription& problem, const Accelerations& enabled, std::vector<Var> kept, Work& work);

  const SearchContext& context() const { return context_; }
  const FoundSets& sets() const { return found_; }
  // Valid until the next call.
  const MinimalModel& modelAt(int index);
  // Beyond this, a list is unlikely to end, and only takes time and memory. A number of its models can be
  // excused.
  bool isTooLong(int64_t excused = 0) const;
  // It has all the smaller models. That holds only without priorities.
  int lowerBound() const { return lowerBound_; }

  Task<> accept(const MinimalModel& model) override;
  Task<> reach(Cost bound) override;
  int64_t resultCount() const override { return found_.count(); }

 private:
  std::vector<Var> variables_;
  Ranking ranking_;
  SearchOptions options_;
  FoundSets found_;
  Trace trace_;
  SearchContext context_;
  std::vector<Var> kept_;
  std::vector<bool> values_;  // by model, then by kept variable
  int64_t words_ = 0;
  int lowerBound_ = 0;
  MinimalModel model_;
};

}  // namespace circlet
