#pragma once

#include "work/work.h"

namespace circlet {

// Runs a task that is only worth so much work, and gives nothing if that is not enough. The task must count
// its work in `own`. Its slices are of one size, so whether it ends does not depend on those of `work`.
template <typename T>
Task<std::optional<T>> withinBudget(Task<T> task, Work& own, int64_t budget, Work& work) {
  constexpr int64_t kSlice = 20'000;
  for (const int64_t end = own.spent() + budget; own.spent() < end;) {
    const int64_t before = own.spent();
    own.grant(kSlice);
    const bool ended = task.advance();
    work.charge(own.spent() - before);
    if (ended) co_return task.take();
    co_await work.pause();
  }
  co_return std::nullopt;
}

}  // namespace circlet
