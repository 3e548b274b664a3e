#include "search/minimiser.h"

namespace circlet {

Task<bool> Minimiser::minimise(MinimalModel& model) {
  // A call may have been abandoned in the middle of loading.
  if (!loaded_) co_await solver_.emplace(work_).load(problem_);
  loaded_ = true;
  Solver& solver = *solver_;
  Lits held;
  for (const Var var : problem_.fixed) held.push_back(model.values.trueLiteral(var));
  Lits tried;
  Preferences ranks;
  for (const Lit member : problem_.objective) {
    const int rank = 2 * problem_.levelOf(member) + (model.values.holds(member) ? 1 : 0);
    (rank == 0 ? held : tried).push_back(~member);
    if (problem_.levelCount > 1) ranks.setLevel(member.var(), rank);
  }
  solver.assume(held);
  solver.branchFirstOn(tried, ranks);
  // Solution-guided search: if the model is minimal, it is found again with no conflict.
  for (const Var var : variables_) solver.prefer(model.values.trueLiteral(var));

  [[maybe_unused]] const Outcome outcome = co_await solver.solve();
  assert(outcome == Outcome::Satisfiable);
  const bool beaten = !std::all_of(model.trueObjective.begin(), model.trueObjective.end(),
                                   [&](Lit member) { return solver.holds(member); });
  if (beaten) model.read(solver, problem_, variables_);
  co_return beaten;
}

}  // namespace circlet
