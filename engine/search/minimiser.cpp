#include "search/minimiser.h"

namespace circlet {

Task<bool> Minimiser::minimise(MinimalModel& model) {
  if (!std::exchange(loaded_, true)) co_await solver_.load(problem_);
  Lits held;
  for (const Var var : problem_.fixed) held.push_back(model.values.trueLiteral(var));
  Lits tried;
  Preferences ranks;
  for (const Lit member : problem_.objective) {
    const int rank = 2 * problem_.levelOf(member) + (model.values.holds(member) ? 1 : 0);
    (rank == 0 ? held : tried).push_back(~member);
    if (problem_.levelCount > 1) ranks.setLevel(member.var(), rank);
  }
  solver_.assume(held);
  solver_.branchFirstOn(tried, ranks);
  // Solution-guided search: if the model is minimal, it is found again with no conflict.
  for (const Var var : variables_) solver_.prefer(model.values.trueLiteral(var));

  [[maybe_unused]] const Outcome outcome = co_await solver_.solve();
  assert(outcome == Outcome::Satisfiable);
  const bool beaten = !std::all_of(model.trueObjective.begin(), model.trueObjective.end(),
                                   [&](Lit member) { return solver_.holds(member); });
  if (beaten) model.read(solver_, problem_, variables_);
  co_return beaten;
}

}  // namespace circlet
