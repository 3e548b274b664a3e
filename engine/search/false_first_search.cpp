#include "search/false_first_search.h"
#include "search/supports.h"

namespace circlet {

FalseFirstSearch::FalseFirstSearch(const SearchContext& context)
    : context_(context),
      solver_(context.work),
      blocking_(solver_, context.found, context.options.accelerations.sharedBlocking, context.work),
      model_(context.problem.variableCount) {}

Task<> FalseFirstSearch::load() {
  const Lits& objective = context_.problem.objective;
  co_await solver_.load(context_.problem);
  if (context_.options.accelerations.supports)
    co_await addSupportClauses(solver_, context_.problem, context_.work);
  solver_.branchFirstOn(negated(objective));
  if (context_.options.maxSize < sizeOf(objective)) {
    solver_.addLimit(solver_.addCounter(objective), context_.options.maxSize);
  }
}

Task<> FalseFirstSearch::run() {
  for (;;) {
    const Outcome outcome = co_await solver_.solve();
    if (outcome == Outcome::Unsatisfiable) co_return;
    model_.read(solver_, context_.problem, context_.variables);
    co_await context_.reporter.report(model_);
    co_await blocking_.catchUp();
  }
}

}  // namespace circlet
