// The order in which Algorithm 1 meets the models: by a vector of sums, compared lexicographically.
//
// Each sum is over one tier of the members. By size, the tiers are the levels. By weight, a level has two:
// its members that weigh something, and then those that do not, which count 1 each. Either way a model comes
// after all that beat it, and the search needs no more than that.
#pragma once

#include <algorithm>

#include "logic/circumscription.h"

namespace circlet {

// A model's size or weight at each level.
using Cost = std::vector<WeightSum>;

inline bool isCheaper(const Cost& a, const Cost& b) {
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

class Ranking {
 public:
  Ranking(const Circumscription& problem, bool byWeight)
      : problem_(problem), byWeight_(byWeight), tiersInLevel_(byWeight ? 2 : 1) {
    const Lits& members = problem.objective;
    alike_ = std::all_of(members.begin(), members.end(), [&](Lit member) {
      return tierOf(member) == 0 && weightOf(member) == weightOf(members[0]);
    });
  }

  bool byWeight() const { return byWeight_; }
  // Whether the order is just that by size, with one level.
  bool membersAreAlike() const { return alike_; }

  int levelCount() const { return problem_.levelCount; }
  int tierCount() const { return problem_.levelCount * tiersInLevel_; }
  int levelOfTier(int tier) const { return tier / tiersInLevel_; }
  bool breaksTies(int tier) const { return tier % tiersInLevel_ == 1; }

  int tierOf(Lit member) const {
    return problem_.levelOf(member) * tiersInLevel_ + (byWeight_ && problem_.weightOf(member) == 0 ? 1 : 0);
  }
  // Within its tier, and so never 0.
  WeightSum weightOf(Lit member) const {
    return byWeight_ ? std::max<WeightSum>(1, problem_.weightOf(member)) : 1;
  }

  void costOf(LitSpan members, Cost& cost) const {
    cost.assign(problem_.levelCount, 0);
    for (const Lit member : members)
      cost[problem_.levelOf(member)] += byWeight_ ? problem_.weightOf(member) : 1;
  }

 private:
  const Circumscription& problem_;
  bool byWeight_;
  int tiersInLevel_;
  bool alike_;
};

}  // namespace circlet
