#pragma once

#include "results/reporter.h"
#include "search/options.h"
#include "search/trace.h"

namespace circlet {

// What the searches of one run share.
struct SearchContext {
  const Circumscription& problem;
  std::span<const Var> variables;  // those that the problem uses
  const Ranking& ranking;
  const SearchOptions& options;
  const FoundSets& found;
  Reporter& reporter;
  Trace& trace;
  Work& work;
};

}  // namespace circlet
