// Minimal models in any order, by branching on the P atoms first and making each false.
//
// Every true P atom of such a model was forced by false P atoms and by R. A smaller model with the same R
// would agree with all of those, and so have the same true atoms. No bound on size is ever proved. With
// priorities, the levels are taken in order, and the same holds of each.
//
// The atoms are taken by activity. Those of recent conflicts then come first and pin most variables down, so
// that the rest of the search is nearly free of conflicts.
#pragma once

#include "accelerations/accelerator.h"
#include "search/blocking.h"

namespace circlet {

class FalseFirstSearch {
 public:
  explicit FalseFirstSearch(const SearchContext& context);

  Task<> load();
  Task<> run();

 private:
  const SearchContext& context_;
  Solver solver_;
  Accelerator accelerator_;
  Blocking blocking_;
  MinimalModel model_;
};

}  // namespace circlet
