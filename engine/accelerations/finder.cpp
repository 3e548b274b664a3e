#include "accelerations/finder.h"

namespace circlet {

FalseFirstSearch::FalseFirstSearch(const SearchContext& context)
    : context_(context),
      solver_(context.work),
      accelerator_(context, solver_),
      blocking_(solver_, context, accelerator_),
      model_(context.problem.variableCount) {}

Task<> FalseFirstSearch::load() {
  const Lits& objective = context_.problem.objective;
  co_await solver_.load(context_.problem);
  co_await accelerator_.strengthen();
  solver_.branchFirstOn(negated(objective), context_.problem.preferences);
  // With priorities, a larger model can beat a smaller one.
  if (context_.options.maxSize < sizeOf(objective) && context_.problem.levelCount == 1) {
    solver_.addLimit(solver_.addCounter(objective), context_.options.maxSize);
  }
}

Task<> FalseFirstSearch::run() {
  for (;;) {
    co_await blocking_.catchUp();
    const Outcome outcome = co_await solver_.solve();
    if (outcome == Outcome::Unsatisfiable) co_return;
    model_.read(solver_, context_.problem, context_.variables);
    if (blocking_.isNew(model_)) co_await context_.reporter.report(model_);
  }
}

}  // namespace circlet
