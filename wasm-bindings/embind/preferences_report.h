#pragma once

#include "json.h"
#include "logic/problem.h"

namespace circlet {

// The Preferences of ../api/types/problem.ts. Nothing if every weight is 1 and there are no priorities.
Json preferencesOf(const Problem& problem);

}  // namespace circlet
