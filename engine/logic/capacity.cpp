#include "logic/capacity.h"

#include <algorithm>

namespace circlet {

void addCapacity(ConstraintList& constraints, LitSpan lits, std::span<const WeightSum> weights,
                 WeightSum capacity, Lit escape) {
  // All that are too heavy by themselves are alike.
  WeightSum total = 0;
  for (const WeightSum weight : weights) total += std::min(weight, capacity + 1);
  if (total <= capacity) return;
  int shift = 0;
  while (total >> shift > INT64_MAX / 2) ++shift;
  std::vector<Weight> shifted;
  for (const WeightSum weight : weights)
    shifted.push_back(static_cast<Weight>(std::min(weight, capacity + 1) >> shift));

  const Lits falseOnes = negated(lits);
  Constraint constraint{.lits = falseOnes, .escape = escape, .weights = shifted};
  constraint.bound = constraint.totalWeight() - static_cast<Weight>(capacity >> shift);
  constraints.add(constraint);
}

}  // namespace circlet
