// The minimal unsatisfiable subsets of least size. It asks for ever smaller ones, and then lists those of the
// last size.
#pragma once

#include "conflicts/mus_enumeration.h"

namespace circlet {

class SmallestMuses {
 public:
  // The problem must outlive the run.
  SmallestMuses(const Problem& source, SearchOptions options)
      : source_(source), options_(std::move(options)) {
    start(options_.maxSize, 1);
  }

  Status advance(int64_t work) {
    const Status status = run_->advance(work);
    if (isListing_) return status;
    const std::span<const int32_t> found = run_->results().take();
    if (!found.empty()) options_.maxSize = found[0] / 2;
    if (!found.empty() && options_.maxSize > 0) {
      start(options_.maxSize - 1, 1);
    } else if (status != Status::Running) {
      isListing_ = true;
      start(options_.maxSize, options_.resultLimit);
    }
    return Status::Running;
  }

  Results* results() { return isListing_ ? &run_->results() : nullptr; }

 private:
  void start(int maxSize, int64_t limit) {
    SearchOptions options = options_;
    options.maxSize = maxSize;
    options.resultLimit = limit;
    run_.emplace(source_, std::move(options));
  }

  const Problem& source_;
  SearchOptions options_;
  std::optional<MusEnumeration> run_;
  bool isListing_ = false;
};

}  // namespace circlet
