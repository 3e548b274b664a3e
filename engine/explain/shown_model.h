#pragma once

#include "sets/minimal_model.h"

namespace circlet {

// One model in the user's terms, as a result would show it.
struct ShownModel {
  int size = 0;
  std::vector<int> set;    // numbers of the dropped soft statements
  std::vector<int> atoms;  // indexes of the true atoms
};

ShownModel show(const Problem& source, const Circumscription& problem, const MinimalModel& model);

}  // namespace circlet
