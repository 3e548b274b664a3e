#include "explain/minimiser.h"

namespace circlet {

Task<bool> Minimiser::improve(MinimalModel& model) {
  const Lit active = Lit::of(solver_.addVariable());
  Lits assumptions{active};
  for (const Var var : problem_.fixed) assumptions.push_back(model.values.trueLiteral(var));
  for (const Lit lit : problem_.objective) {
    if (!model.values.holds(lit)) assumptions.push_back(~lit);
  }
  solver_.assume(assumptions);
  Lits dropsOne = negated(model.trueObjective);
  dropsOne.push_back(~active);
  solver_.addClause(dropsOne);
  for (const Var var : variables_) solver_.suggest(model.values.trueLiteral(var));

  const Outcome outcome = co_await solver_.solve();
  if (outcome == Outcome::Satisfiable) model.read(solver_, problem_, variables_);
  solver_.addClause(Lits{~active});
  co_return outcome == Outcome::Satisfiable;
}

}  // namespace circlet
