// Reports conflicts, as soft numbers, within the limits on size and on number.
#pragma once

#include <set>

#include "conflicts/part.h"
#include "results/results.h"

namespace circlet {

class ConflictWriter {
 public:
  ConflictWriter(Results& results, const SearchOptions& options, Work& work)
      : results_(results), maxSize_(options.maxSize), onlyOne_(options.resultLimit == 1), work_(work) {}

  // If only one is wanted, the smallest is held back until finish().
  [[nodiscard]] Work::Pause write(std::span<const int> numbers);
  [[nodiscard]] Work::Pause finish();
  bool holdsOne() const { return smallest_.has_value(); }
  // No larger conflict is worth a search. One that is held back is worth replacing by one of half its size.
  int wantedSize() const { return smallest_ ? sizeOf(*smallest_) / 2 : maxSize_; }

  // Until forget(), a conflict may come again, and is written once. `written` has been already.
  void rememberFrom(Members written) { written_.insert(std::move(written)); }
  void forget() { written_.clear(); }

  void noteUnexplored() { skippedLarger_ |= !onlyOne_ || !holdsOne(); }
  bool skippedLarger() const { return skippedLarger_; }

 private:
  Results& results_;
  int maxSize_;
  bool onlyOne_;
  Work& work_;
  std::optional<Members> smallest_;
  std::set<Members> written_;
  bool skippedLarger_ = false;
};

}  // namespace circlet
