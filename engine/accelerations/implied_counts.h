// Counts over P that the theory implies and does not state: "15 talks, 12 rooms" drops at least 3.
//
// The linear relaxation, with the number of true members as its cost, says which constraints to add up. Each
// sum is a core that raises the bound by many at once, and gives the solver one count over all its members in
// place of a tower of small ones. It looks at the first tier only.
#pragma once

#include "linear/relaxation.h"
#include "search/objective.h"

namespace circlet {

class ImpliedCounts {
 public:
  ImpliedCounts(const Circumscription& problem, Work& work) : problem_(problem), work_(work) {}

  // Takes the members that have weight left, and makes a short first attempt.
  Task<> begin(const Objective& objective);
  bool unfinished() const { return relaxation_.has_value(); }
  Task<> goOn(int64_t budget);
  void abandon() { relaxation_.reset(); }

  bool anyFound() const { return !sums_.empty(); }
  void relaxFound(Objective& objective, Solver& solver);

 private:
  void keepMembers(Inequality& sum, const Objective* unpaidIn) const;

  const Circumscription& problem_;
  Work& work_;
  std::vector<bool> isMember_;  // by literal
  std::optional<Relaxation> relaxation_;
  std::vector<Inequality> sums_;
};

}  // namespace circlet
