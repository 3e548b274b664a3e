// A run that lists explanations, in slices of work as an Enumeration does.
#pragma once

#include "abduction/explainer.h"
#include "results/results.h"
#include "search/options.h"

namespace circlet {

class ExplanationRun {
 public:
  // The problem must outlive the run. Each abducible weighs 1.
  ExplanationRun(const Problem& source, const SearchOptions& options)
      : maxSize_(static_cast<int>(std::min<WeightSum>(options.maxSize, options.maxWeight))),
        smallest_(options.smallest),
        results_(work_, options.resultLimit, false),
        explainer_(source, work_),
        task_(run()) {}

  Status advance(int64_t work) {
    work_.grant(work);
    if (!results_.full() && task_.advance()) return Status::Complete;
    return results_.full() ? Status::Limit : Status::Running;
  }

  Results& results() { return results_; }
  int lowerBound() const { return explainer_.lowerBound(); }
  bool isLimited() const { return lowerBound() > maxSize_; }

 private:
  Task<> run() {
    co_await explainer_.load();
    for (;;) {
      const std::optional<Assumed> set = co_await explainer_.next(maxSize_);
      if (!set) co_return;
      if (smallest_) maxSize_ = sizeOf(*set);
      co_await results_.add(sizeOf(*set), false, {}, *set);
    }
  }

  int maxSize_;
  bool smallest_;
  Work work_;
  Results results_;
  Explainer explainer_;
  Task<> task_;
};

}  // namespace circlet
