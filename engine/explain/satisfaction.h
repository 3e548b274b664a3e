#pragma once

#include <optional>

#include "logic/problem.h"
#include "work/work.h"

namespace circlet {

struct WantedModel {
  std::vector<int> dropped = {};  // soft numbers that need not hold, ascending
  // If given, these atoms are true, and all others that are minimised, maximised or fixed are false.
  std::optional<std::vector<int>> trueAtoms = {};
};

// The true atoms of a model of all other statements, soft ones too, by one SAT call; nothing if there is
// none. It need not be minimal.
Task<std::optional<std::vector<int>>> satisfy(const Problem& source, WantedModel wanted, Work& work);

}  // namespace circlet
