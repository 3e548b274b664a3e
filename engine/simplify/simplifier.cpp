#include "simplify/simplifier.h"

#include "simplify/blocked_clauses.h"
#include "simplify/elimination.h"

namespace circlet {
namespace {

// Each simplification opens the way for the others, but little is left after a few rounds.
constexpr int kMostRounds = 8;

}  // namespace

Task<> simplify(Circumscription& problem, std::span<const Var> pinned, Simplifications enabled, Twins& twins,
                Work& work) {
  if (!enabled.blockedClauses && !enabled.elimination && !enabled.twins) co_return;
  ClauseDatabase clauses(problem.variableCount, work);
  co_await clauses.load(problem.theory);
  for (const Lit lit : problem.objective) clauses.freeze(lit.var());
  for (const Var var : problem.fixed) clauses.freeze(var);
  for (const Var var : pinned) clauses.pin(var);
  for (const Var var : problem.loops.variables()) clauses.pin(var);

  int64_t since = -1;
  for (int round = 0; round < kMostRounds && since < clauses.revision(); ++round) {
    const int64_t start = clauses.revision();
    if (enabled.blockedClauses) co_await removeBlockedClauses(clauses, since);
    if (enabled.elimination) co_await eliminateVariables(clauses, since);
    if (enabled.twins) co_await twins.merge(clauses, problem.objective, problem.preferences);
    since = start;
  }

  // An objective literal that is left in no clause at all is in no minimal model.
  std::erase_if(problem.objective, [&](Lit lit) {
    return !clauses.pinned(lit.var()) && clauses.countWith(lit) + clauses.countWith(~lit) == 0;
  });
  problem.theory = clauses.constraints();
}

}  // namespace circlet
