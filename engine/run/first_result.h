#pragma once

#include "results/results.h"

namespace circlet {

// The soft numbers in the first result of a run that has a limit of one; nothing if it has no result.
template <typename Run>
Task<std::optional<std::vector<int>>> firstResultOf(Run& run, Work& work) {
  constexpr int64_t kSlice = 20'000;
  while (run.advance(kSlice) == Status::Running) {
    work.charge(kSlice);
    co_await work.pause();
  }
  const std::span<const int32_t> words = run.results().take();
  if (words.empty()) co_return std::nullopt;
  const auto set = words.subspan(Results::kHeaderWords, words[1]);
  co_return std::vector<int>(set.begin(), set.end());
}

}  // namespace circlet
