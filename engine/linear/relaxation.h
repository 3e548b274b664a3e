// The linear relaxation of some constraints: the same sums, over values between 0 and 1.
//
// Clause learning needs exponential time to see that 13 things do not fit in 12 places. Adding the
// constraints up shows it at once, and the simplex method finds how many times to take each.
#pragma once

#include <array>

#include "linear/simplex.h"

namespace circlet {

class Relaxation {
 public:
  explicit Relaxation(Work& work) : work_(work), simplex_(work) {}

  // The variables come first, in order. Costs are made slightly unequal, so that pivots do not circle.
  void addVariable(double cost);
  void add(const Constraint& constraint);
  void add(Inequality inequality);
  // Call it after adding constraints, and before the next step.
  void finishAdding();
  // Whether clauses of two literals have formed a group that is large enough to be worth counting.
  bool hasLargeGroup() const { return hasLargeGroup_; }

  Simplex& simplex() { return simplex_; }

  // After Infeasible. Unless rounding has spoilt it, it cannot hold within the ranges.
  std::optional<Inequality> refutation() const { return sumOf(simplex_.refutation()); }
  // What bounds the cost from below, in parts that have no variable in common. Sums of mere clauses are left
  // out, since those are no harder to find as cores.
  std::vector<Inequality> costBounds() const;

 private:
  bool hasCount(std::span<const Simplex::RowMultiple> rows) const;
  std::optional<Inequality> sumOf(std::span<const Simplex::RowMultiple> rows) const;

  Work& work_;
  Simplex simplex_;
  std::vector<Inequality> rows_;
  std::vector<std::array<Lit, 2>> pairs_;
  bool hasLargeGroup_ = false;
};

}  // namespace circlet
