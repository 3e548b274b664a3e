// Constraints as linear inequalities over 0 and 1, and their exact sums.
#pragma once

#include <optional>

#include "logic/constraints.h"

namespace circlet {

struct Summand {
  Lit lit;
  Weight factor;  // positive
};

// The factors of the true literals add up to `bound` or more.
struct Inequality {
  std::vector<Summand> terms;
  Weight bound = 1;

  static Inequality of(const Constraint& constraint);
  // As constraints in the forms that a solver takes: one, or none if it always holds.
  ConstraintList asConstraints() const;
};

struct Multiple {
  const Inequality* inequality;
  double times;  // positive
};

// The sum, in about these proportions. It is worked out in integers, so it follows from its parts whatever
// errors the proportions have. It has no variable twice. Nothing if it always holds.
std::optional<Inequality> addUp(std::span<const Multiple> multiples);

}  // namespace circlet
