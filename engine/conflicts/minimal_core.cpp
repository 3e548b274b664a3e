#include "conflicts/minimal_core.h"

#include <algorithm>

namespace circlet {
namespace {

// Whether the three together are unsatisfiable. If so, `open` loses what was not blamed.
Task<bool> refute(Solver& solver, LitSpan background, const Lits& needed, Lits& open) {
  Lits assumptions(background.begin(), background.end());
  assumptions.insert(assumptions.end(), needed.begin(), needed.end());
  assumptions.insert(assumptions.end(), open.begin(), open.end());
  solver.assume(assumptions);
  const Outcome outcome = co_await solver.solve();
  if (outcome == Outcome::Satisfiable) co_return false;
  Lits blamed = solver.core();
  std::sort(blamed.begin(), blamed.end());
  std::erase_if(open, [&](Lit lit) { return !std::binary_search(blamed.begin(), blamed.end(), lit); });
  co_return true;
}

}  // namespace

// Leaves out one candidate at a time, and keeps it only if the conflict goes away.
Task<std::optional<Lits>> findMinimalCore(Solver& solver, Lits candidates, LitSpan background) {
  Lits needed;
  const bool conflicting = co_await refute(solver, background, needed, candidates);
  if (!conflicting) co_return std::nullopt;
  while (!candidates.empty()) {
    const Lit leftOut = candidates.back();
    candidates.pop_back();
    const bool stillConflicting = co_await refute(solver, background, needed, candidates);
    if (!stillConflicting) needed.push_back(leftOut);
  }
  std::sort(needed.begin(), needed.end());
  co_return needed;
}

}  // namespace circlet
