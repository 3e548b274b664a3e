// A problem's conflicts fall into those of its components, and those that it states outright.
//
// A clause of members alone says that they conflict. Elimination leaves many such, and nothing else of a
// theory of wishes that exclude each other. All other constraints connect their variables into components,
// and a minimal conflict that is not stated lies within one. That spares the products of their corrections.
#pragma once

#include "conflicts/part.h"

namespace circlet {

// Both are in soft numbers.
struct Components {
  std::vector<Part> parts;      // the smallest first, each with the stated conflicts that lie within it
  std::vector<Members> stated;  // the others, as far as they are minimal
};

// The hard constraints must be satisfiable.
Task<Components> componentsOf(const Part& whole, const Accelerations& enabled, Work& work);

}  // namespace circlet
