#pragma once

#include "results/receiver.h"
#include "search/options.h"
#include "search/trace.h"
#include "sets/found_sets.h"

namespace circlet {

// What the searches of one run share.
struct SearchContext {
  const Circumscription& problem;
  // Where decisions confine the problem, it is this without them. Otherwise the two are one.
  const Circumscription& whole;
  LitSpan decided;
  std::span<const Var> variables;  // those that the problem uses
  const Ranking& ranking;
  const SearchOptions& options;
  const FoundSets& found;
  Receiver& reporter;
  Trace& trace;
  Work& work;

  // Whether decisions confine the search, so that a model can be minimal in it and not in the whole.
  bool isConfined() const { return &problem != &whole; }
};

}  // namespace circlet
