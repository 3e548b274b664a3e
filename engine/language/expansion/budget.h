// The limits on an expansion. Only what quantifiers and counts repeat is charged to them.
#pragma once

#include <algorithm>
#include <cstdint>

namespace circlet::expansion {

struct LimitExceeded {
  const char* message;
};

class Budget {
 public:
  static constexpr int64_t kMostOccurrences = 10'000'000;
  static constexpr int64_t kMostBindings = 25'000'000;

  void lowerTo(int64_t bindings) { mostBindings_ = std::min(mostBindings_, bindings); }
  // For an expansion that has been rehearsed, and is known to fit.
  void lift() { mostBindings_ = INT64_MAX / (3 * kStepsInBinding); }

  int64_t occurrences() const { return occurrences_; }
  // A decided comparison has removed those after this count.
  void rewindTo(int64_t occurrences) { occurrences_ = occurrences; }

  void countOccurrence() {
    if (++occurrences_ > kMostOccurrences)
      throw LimitExceeded{
          "this expands to more than 10,000,000 atom occurrences, the most that Circlet takes; use smaller "
          "sets"};
  }

  void countBinding() {
    steps_ += kStepsInBinding;
    if (++bindings_ > mostBindings_ || steps_ > 3 * kStepsInBinding * mostBindings_) {
      throw LimitExceeded{
          "this tries too many bindings, past the most that Circlet takes: 25,000,000, or fewer for a long "
          "formula. Use smaller sets, or a condition such as \"j = i + 1\" or \"(x,y) in S\", which tries "
          "only its matches"};
    }
  }

  // The work on a binding, which is what makes a long formula reach the limit earlier.
  void countSteps(int64_t steps) { steps_ += steps; }

 private:
  static constexpr int64_t kStepsInBinding = 6;

  int64_t mostBindings_ = kMostBindings;
  int64_t occurrences_ = 0;
  int64_t bindings_ = 0;
  int64_t steps_ = 0;
};

}  // namespace circlet::expansion
