// "The true ones among these literals weigh so much at most", in the 64 bits that a constraint has.
#pragma once

#include "logic/constraints.h"

namespace circlet {

// Weights that are too large lose their last bits. Then some sums that are a little above the capacity fit
// too, but all that are within it still do.
class Capacity {
 public:
  Capacity(LitSpan lits, std::span<const WeightSum> weights, WeightSum capacity);

  // Valid while this lives.
  Constraint asConstraint() const;

 private:
  Lits falseOnes_;
  std::vector<Weight> weights_;
  Weight capacity_;
};

}  // namespace circlet
