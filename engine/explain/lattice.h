#pragma once

#include "logic/problem.h"
#include "work/work.h"

namespace circlet {

constexpr int kLargestLattice = 10;

// For each subset of P, whether it is the true part of P in a model where exactly `trueAtoms` of the fixed
// atoms hold. They go by their own names, or by those of a trace. Bit i of a subset stands for the i-th
// member of the objective as a trace lists it. Empty if P has more than kLargestLattice members. Nothing if a
// name is unknown.
Task<std::optional<std::vector<bool>>> subsetsWithModels(const Problem& source,
                                                         std::vector<std::string> trueAtoms,
                                                         std::vector<int> hardened, Work& work);

}  // namespace circlet
