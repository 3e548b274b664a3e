#include "logic/capacity.h"

#include <algorithm>

namespace circlet {

Capacity::Capacity(LitSpan lits, std::span<const WeightSum> weights, WeightSum capacity)
    : falseOnes_(negated(lits)) {
  // All that are too heavy by themselves are alike.
  WeightSum total = 0;
  for (const WeightSum weight : weights) total += std::min(weight, capacity + 1);
  int shift = 0;
  while (total >> shift > INT64_MAX / 2) ++shift;
  for (const WeightSum weight : weights)
    weights_.push_back(static_cast<Weight>(std::min(weight, capacity + 1) >> shift));
  capacity_ = static_cast<Weight>(std::min(capacity, total) >> shift);
}

Constraint Capacity::asConstraint() const {
  Constraint constraint{.lits = falseOnes_, .weights = weights_};
  constraint.bound = constraint.totalWeight() - capacity_;
  return constraint;
}

}  // namespace circlet
