// Rotation where no lower bound is known, with a proof that each new model is minimal.
//
// In a minimal model, each of the k true members is forced by some false ones: together they are a core. Bar
// the members that are in several of those cores or in none, and the fixed atoms that they rest on. Each
// member that is left meets just one of k cores, so no model of them has fewer than k, and any with k is
// minimal. This is the lower bound by disjoint cores, taken around one model.
#pragma once

#include "accelerations/rotation.h"
#include "accelerations/supports.h"
#include "search/minimiser.h"

namespace circlet {

class CertifiedRotation {
 public:
  explicit CertifiedRotation(const SearchContext& context)
      : context_(context),
        minimiser_(context.whole, context.work, supportsOf(context)),
        account_(context.work, 1) {}

  // The start is a model of the whole problem, and it took `price` to find. Rotation may take a share of
  // that, and all that it saves. `isShrunk` says that the start has just come from minimiser().
  Task<> explore(const MinimalModel& start, int64_t price, bool isShrunk = false);

  // On the whole problem. Its solver has no blocking clauses, so its cores hold for every model.
  Minimiser& minimiser() { return minimiser_; }

 private:
  Task<std::vector<Var>> barredAround(const MinimalModel& model);

  const SearchContext& context_;
  Minimiser minimiser_;
  Account account_;
  std::optional<Rotation> rotation_;
};

}  // namespace circlet
