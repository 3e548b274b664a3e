// Covering problems: each constraint says that some of its members is true, and nothing else.
//
// Their minimal models are the minimal hitting sets of the clauses, which can be listed far faster than a
// solver finds them, though in no order. So they are listed on the side. If that list ends, what the search
// has not found yet is the rest of the answer.
#pragma once

#include "search/search_context.h"
#include "sets/hitting_sets.h"

namespace circlet {

class Covers {
 public:
  // With fixed atoms, loops or priorities, a minimal hitting set need not be a minimal model, or the other
  // way round.
  static bool suit(const Circumscription& problem);

  explicit Covers(const SearchContext& context);

  // Takes its share of the work since the last call. True if it has reported all the models that were left.
  Task<bool> goOn();

 private:
  Task<> reportTheRest();

  const SearchContext& context_;
  std::optional<HittingSets> sets_;  // until it is given up
  std::vector<std::vector<Lits>> bySize_;
  int count_ = 0;
  int64_t spent_ = 0;
};

}  // namespace circlet
