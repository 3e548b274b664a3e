#include "accelerations/flip_state.h"

#include <numeric>

namespace circlet {

FlipState::FlipState(const Circumscription& problem, Work& work)
    : work_(work),
      values_(problem.variableCount),
      starts_(2 * static_cast<size_t>(problem.variableCount) + 1) {
  // An escape meets the whole bound by itself.
  const auto forEachOccurrence = [&](auto visit) {
    for (int index = 0; index < problem.theory.size(); ++index) {
      const Constraint constraint = problem.theory[index];
      for (const Lit lit : constraint.lits) visit(lit, Occurrence{index, 1});
      if (constraint.escape.exists()) visit(constraint.escape, Occurrence{index, constraint.bound});
    }
  };
  forEachOccurrence([&](Lit lit, Occurrence /*occurrence*/) { ++starts_[lit.index()]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  occurrences_.resize(starts_.back());
  for (const Constraint constraint : problem.theory) surplus_.push_back(-constraint.bound);
  forEachOccurrence([&](Lit lit, Occurrence occurrence) {
    occurrences_[--starts_[lit.index()]] = occurrence;
    if (holds(lit)) surplus_[occurrence.constraint] += occurrence.weight;
  });
}

}  // namespace circlet
