// How many sets a family has: in all, of each size, and with each variable.
#pragma once

#include <optional>

#include "diagrams/big_count.h"
#include "diagrams/diagram.h"

namespace circlet {

struct Tally {
  std::vector<BigCount> bySize;
  std::vector<BigCount> byVariable;
};

// A size is the number of counted variables. Nothing if the counts would take too much memory.
Task<std::optional<Tally>> tallyOf(const Diagram& diagram, int family, int variableCount, Work& work);

// Of a family that has a set.
int leastSizeIn(const Diagram& diagram, int family);

}  // namespace circlet
