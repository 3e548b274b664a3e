// CIRC(T, P, Z) over bare variables: a Problem with each soft statement turned into a minimised selector.
#pragma once

#include "logic/problem.h"

namespace circlet {

struct Selector {
  int number;
  Lit dropped;  // true when the statements with this number are given up
};

struct Circumscription {
  int variableCount = 0;
  ConstraintList theory;
  Loops loops;
  Lits objective;                   // P
  std::vector<Var> varying;         // Z, without the hidden variables
  std::vector<Var> fixed;           // R
  std::vector<Selector> selectors;  // by ascending number; each is in the objective too
  Preferences preferences;          // of the objective, by variable
  int levelCount = 1;

  WeightSum weightOf(Lit member) const { return preferences.weightOf(member.var()); }
  WeightSum weightOf(LitSpan members) const;
  int levelOf(Lit member) const { return preferences.levelOf(member.var()); }
  // The first level at which the members differ, or levelCount.
  int firstDifference(const Assignment& a, const Assignment& b) const;

  // The variables that the theory mentions, with P and R.
  std::vector<Var> usedVariables() const;
  bool isSatisfiedBy(const Assignment& values) const;
};

// Soft statements whose number is in `hardened` count as hard.
Circumscription circumscribe(const Problem& problem, std::span<const int> hardened = {});

// The problem with a selector for every statement, hard ones too, numbered by its index. Every atom varies.
Circumscription selectEveryStatement(const Problem& problem);

}  // namespace circlet
