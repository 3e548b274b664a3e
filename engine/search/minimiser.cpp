#include "search/minimiser.h"

namespace circlet {

Task<bool> Minimiser::improve(MinimalModel& model) {
  for (int level = 0; level < problem_.levelCount; ++level) {
    const bool improved = co_await improveAt(level, model);
    if (improved) co_return true;
  }
  co_return false;
}

// With no new member down to this level, and one fewer in it. The later levels are free.
Task<bool> Minimiser::improveAt(int level, MinimalModel& model) {
  Lits dropsOne;
  for (const Lit lit : model.trueObjective) {
    if (problem_.levelOf(lit) == level) dropsOne.push_back(~lit);
  }
  if (dropsOne.empty()) co_return false;
  const Lit active = Lit::of(solver_.addVariable());
  Lits assumptions{active};
  for (const Var var : problem_.fixed) assumptions.push_back(model.values.trueLiteral(var));
  for (const Lit lit : problem_.objective) {
    if (!model.values.holds(lit) && problem_.levelOf(lit) <= level) assumptions.push_back(~lit);
  }
  solver_.assume(assumptions);
  dropsOne.push_back(~active);
  solver_.addClause(dropsOne);
  for (const Var var : variables_) solver_.suggest(model.values.trueLiteral(var));

  const Outcome outcome = co_await solver_.solve();
  if (outcome == Outcome::Satisfiable) model.read(solver_, problem_, variables_);
  solver_.addClause(Lits{~active});
  co_return outcome == Outcome::Satisfiable;
}

}  // namespace circlet
