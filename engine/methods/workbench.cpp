#include "methods/workbench.h"

namespace circlet {

Workbench::Workbench(const SearchContext& context)
    : context_(context),
      solver_(context.work),
      blocking_(solver_, context, none_),
      model_(context.problem.variableCount) {}

Task<> Workbench::runAlgorithm1(CoreAnalysis analysis) {
  CoreGuidedSearch& search = algorithm1_.emplace(context_, solver_, none_, std::move(analysis));
  co_await search.run();
}

Task<> Workbench::load() {
  assert(!context_.ranking.byWeight() && "only cores keep the order by weight");
  co_await solver_.load(context_.problem);
  trace().start();
}

Task<bool> Workbench::solve(LitSpan assumptions) {
  const Outcome outcome = co_await solver_.solve(assumptions);
  if (outcome == Outcome::Satisfiable) model_.read(solver_, context_.problem, context_.variables);
  co_return outcome == Outcome::Satisfiable;
}

Task<bool> Workbench::findAny() {
  solver_.assume({});
  trace().ask();
  const bool found = co_await solve();
  if (!found) trace().exhausted();
  co_return found;
}

Task<> Workbench::accept() {
  trace().model(model_);
  co_await context_.reporter.report(model_);
  co_await blocking_.catchUp();
  trace().block(model_);
}

bool Workbench::beyondLimit() const {
  return algorithm1_ ? algorithm1_->beyondLimit() : leastSize_ > context_.options.maxSize;
}

Effort Workbench::effort() const {
  if (algorithm1_) return algorithm1_->effort();
  return {solver_.counts(), {0, ownConstraints_ + blocking_.clauseCount()}};
}

}  // namespace circlet
