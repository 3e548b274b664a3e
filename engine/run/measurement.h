// How much effort a method needs for each result, within limits that are counts too.
#pragma once

#include "run/enumeration.h"

namespace circlet {

struct Measurement {
  bool complete = false;
  std::vector<Effort> atResults;
  Effort total;
};

// Each minimal model counts once, whatever its witnesses. `budget` is in units of work.
Task<Measurement> measure(const Problem& problem, SearchOptions options, int64_t budget, Work& work);

}  // namespace circlet
