// Passes on the results of one search after another, each once, where a later one finds again what an earlier
// one did.
#pragma once

#include <set>

#include "results/results.h"

namespace circlet {

// One record of Results.
struct ResultView {
  int size;
  std::span<const int32_t> set;
  std::span<const int32_t> atoms;
};

inline std::vector<ResultView> resultsIn(std::span<const int32_t> words) {
  std::vector<ResultView> results;
  while (!words.empty()) {
    const ResultView& result =
        results.emplace_back(ResultView{words[0] / 2, words.subspan(Results::kHeaderWords, words[1]),
                                        words.subspan(Results::kHeaderWords + words[1], words[2])});
    words = words.subspan(Results::kHeaderWords + result.set.size() + result.atoms.size());
  }
  return results;
}

class Relay {
 public:
  explicit Relay(Results& results) : results_(results) {}

  bool has(const ResultView& result) const { return passed_.contains(keyOf(result)); }
  // Await it, as with Results::add. The last search's results need not be remembered.
  [[nodiscard]] Work::Pause pass(const ResultView& result, bool remembers = true) {
    if (remembers) passed_.insert(keyOf(result));
    return results_.add(result.size, false, result.set, result.atoms);
  }

 private:
  // Soft numbers and atoms are never both in a result that is relayed.
  static std::vector<int32_t> keyOf(const ResultView& result) {
    const std::span<const int32_t> members = result.set.empty() ? result.atoms : result.set;
    return {members.begin(), members.end()};
  }

  Results& results_;
  std::set<std::vector<int32_t>, LexicallyLess> passed_;
};

}  // namespace circlet
