// Line 6 of Algorithm 1: a blocking clause for each model found, against it and everything above it.
#pragma once

#include "search/found_sets.h"
#include "search/shared_blocking.h"

namespace circlet {

class Blocking {
 public:
  Blocking(Solver& solver, const FoundSets& found, bool shared, Work& work)
      : solver_(solver), found_(found), shared_(shared), sharedBlocking_(solver, found, work) {}

  // Blocks every model found since the last call.
  Task<> catchUp() {
    const int first = std::exchange(blocked_, found_.count());
    if (shared_ && found_.count() - first > 1) {
      co_await sharedBlocking_.block(first, found_.count());
    } else {
      for (int index = first; index < found_.count(); ++index) solver_.addClause(negated(found_[index]));
    }
  }

 private:
  Solver& solver_;
  const FoundSets& found_;
  bool shared_;
  SharedBlocking sharedBlocking_;
  int blocked_ = 0;
};

}  // namespace circlet
