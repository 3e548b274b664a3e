#include "accelerations/flip_state.h"

#include <numeric>

namespace circlet {

bool FlipState::suits(const Circumscription& problem) {
  for (const Constraint constraint : problem.theory) {
    if (constraint.totalWeight() > INT32_MAX) return false;
  }
  return true;
}

FlipState::FlipState(const Circumscription& problem, Work& work)
    : work_(work),
      values_(problem.variableCount),
      starts_(2 * static_cast<size_t>(problem.variableCount) + 1) {
  // An escape meets the whole bound by itself.
  const auto forEachOccurrence = [&](auto visit) {
    for (int index = 0; index < problem.theory.size(); ++index) {
      const Constraint constraint = problem.theory[index];
      for (int term = 0; term < sizeOf(constraint.lits); ++term)
        visit(constraint.lits[term], Occurrence{index, static_cast<int>(constraint.weightAt(term))});
      if (constraint.escape.exists())
        visit(constraint.escape, Occurrence{index, static_cast<int>(constraint.bound)});
    }
  };
  forEachOccurrence([&](Lit lit, Occurrence /*occurrence*/) { ++starts_[lit.index()]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  occurrences_.resize(starts_.back());
  for (const Constraint constraint : problem.theory) surplus_.push_back(-static_cast<int>(constraint.bound));
  forEachOccurrence([&](Lit lit, Occurrence occurrence) {
    occurrences_[--starts_[lit.index()]] = occurrence;
    if (holds(lit)) surplus_[occurrence.constraint] += occurrence.weight;
  });
}

}  // namespace circlet
