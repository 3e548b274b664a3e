// Many disjoint cores at once, by unit propagation alone, as in the lower bounds of Li, Manyà and Planes
// (2005).
//
// Each SAT call assumes all of O anew. So thousands of cores, however easy, would take quadratic time. After
// a series of cores that needed no search, one pass over O takes all the others that are as easy and as
// small.
#pragma once

#include "search/objective.h"

namespace circlet {

class EasyCores {
 public:
  // After each SAT call: whether it has found a core without a conflict.
  void note(const Solver& solver, bool foundEasily);
  // True if it has relaxed any.
  bool relaxIfDue(Solver& solver, Objective& objective);

 private:
  int series_ = 0;
  int largest_ = 0;  // core of the series
  int64_t seriesWork_ = 0;
};

}  // namespace circlet
