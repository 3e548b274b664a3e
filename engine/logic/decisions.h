// What the user has decided of single members. Decisions select among the results, and never make new ones.
#pragma once

#include <optional>

#include "logic/circumscription.h"

namespace circlet {

struct Decision {
  // One of these two is set. An atom must be minimised or maximised.
  int softNumber = -1;
  int atom = -1;
  bool included = false;  // whether a result must have the member, or must not
};

using Decisions = std::vector<Decision>;

// The literals that say so. Nothing if a soft formula is to be dropped that has no selector.
std::optional<Lits> literalsOf(const Decisions& decisions, const Problem& source,
                               const Circumscription& problem);

}  // namespace circlet
