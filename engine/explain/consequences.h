// What holds in all results and what in none, without a list of them.
#pragma once

#include "logic/problem.h"
#include "work/work.h"

namespace circlet {

// Ascending indexes of atoms, or for correction subsets the numbers of soft statements. Both are empty if
// there is no result.
struct Consequences {
  bool hasResults = false;
  std::vector<int> all;
  std::vector<int> none;
};

Task<Consequences> findConsequences(const Problem& source, std::vector<int> hardened, Work& work);

}  // namespace circlet
