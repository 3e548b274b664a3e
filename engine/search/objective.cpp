#include "search/objective.h"

#include <algorithm>
#include "work/tune.h"

namespace circlet {

void Objective::relax(LitSpan core) {
  Lits sorted(core.begin(), core.end());
  std::sort(sorted.begin(), sorted.end());
  std::erase_if(lits_, [&](Lit lit) { return std::binary_search(sorted.begin(), sorted.end(), lit); });

  for (const Lit lit : core) {
    const Fresh* const taken = freshAtom(lit);
    if (taken == nullptr || taken->index == cores_[taken->core].freshCount) continue;
    const Lit next = addFresh({taken->core, taken->index + 1});
    solver_.addClause(Lits{~next, lit});
  }

  // The theory implies this clause, but the solver would have to prove it again.
  solver_.addClause(core);
  const int freshCount = sizeOf(core) - 1;
  cores_.push_back({freshCount > 0 ? solver_.addCounter(core) : 0, freshCount});
  if (freshCount > 0) addFresh({lowerBound() - 1, 1});
}

Lit Objective::addFresh(Fresh fresh) {
  const Lit y = Lit::of(TUNE("YDEC", 1) ? solver_.addVariable() : solver_.addImpliedVariable());
  solver_.addLimit(cores_[fresh.core].counter, fresh.index, y);
  fresh_.emplace(y.var(), fresh);
  lits_.push_back(y);
  return y;
}

}  // namespace circlet
