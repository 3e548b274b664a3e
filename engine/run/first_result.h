#pragma once

#include "results/results.h"
#include "work/scheduler.h"

namespace circlet {

// The soft numbers in the first result of a run that has a limit of one; nothing if it has no result.
template <typename Run>
Task<std::optional<std::vector<int>>> firstResultOf(Run& run, Work& work) {
  while (advanceWithin(run, work) == Status::Running) co_await work.pause();
  const std::span<const int32_t> words = run.results().take();
  if (words.empty()) co_return std::nullopt;
  const auto set = words.subspan(Results::kHeaderWords, words[1]);
  co_return std::vector<int>(set.begin(), set.end());
}

}  // namespace circlet
