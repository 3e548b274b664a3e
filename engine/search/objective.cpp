#include "search/objective.h"

#include <algorithm>
#include <cassert>

namespace circlet {

void Objective::assumeFalse() {
  std::sort(relaxed_.begin(), relaxed_.end());
  [[maybe_unused]] const size_t erased = std::erase_if(
      lits_, [&](Lit lit) { return std::binary_search(relaxed_.begin(), relaxed_.end(), lit); });
  assert(erased == relaxed_.size() && "each member of a core was in O, and in no other core");
  relaxed_.clear();
  solver_.assume(negated(lits_));
}

void Objective::relax(LitSpan core, int needed) {
  relaxed_.insert(relaxed_.end(), core.begin(), core.end());
  for (const Lit lit : core) {
    const Fresh* const taken = freshAtom(lit);
    if (taken == nullptr || taken->index == cores_[taken->core].freshCount) continue;
    const Lit next = addFresh({taken->core, taken->index + 1});
    solver_.addClause(Lits{~next, lit});
  }

  // The theory implies this clause, but the solver would have to prove it again.
  solver_.addClause(core);
  const int freshCount = sizeOf(core) - 1;
  cores_.push_back({freshCount >= needed ? solver_.addCounter(core) : 0, freshCount});
  if (freshCount >= needed) addFresh({sizeOf(cores_) - 1, needed});
  lowerBound_ += needed;
}

Lit Objective::addFresh(Fresh fresh) {
  const Lit y = Lit::of(solver_.addVariable());
  solver_.addLimit(cores_[fresh.core].counter, fresh.index, y);
  fresh_.emplace(y.var(), fresh);
  lits_.push_back(y);
  return y;
}

}  // namespace circlet
