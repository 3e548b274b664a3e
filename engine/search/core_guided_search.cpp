// Why it is right: every model that is left has a true atom in each core, so each core raises a lower bound
// on size by one. A model with all of O false has exactly that size. Anything below it would be smaller, and
// so was found earlier, and then its blocking clause would have ruled this model out. So it is minimal.
// With weights or priorities, read "place in the Ranking" for "size".
#include "search/core_guided_search.h"

#include <cassert>

#include "search/core_shrinking.h"
#include "work/shares.h"

namespace circlet {

Task<> CoreGuidedSearch::run() {
  Trace& trace = context_.trace;
  co_await load();
  trace.start();
  objective_.assumeFalse();  // O := P
  while (!beyondLimit()) {
    const Outcome outcome = co_await solve();  // solve(T, ¬O)
    if (outcome == Outcome::Satisfiable) {
      co_await reportModel();  // enumerate(T, V, I restricted to P and R)
      co_await blockModels();  // T := T + (R as in I → some P atom of I is false)
      continue;
    }
    if (outcome == Outcome::Unknown) {  // a shortcut has relaxed cores
      objective_.assumeFalse();
    } else {
      const Lits found = solver_.core();
      const Lits core = co_await shrink(found);
      if (core.empty()) {  // no model is left
        trace.end(found, objective_);
        co_return;
      }
      objective_.relax(negated(core));  // O := O - {x0 … xn} + {y1 … yn}, and their constraint
      objective_.assumeFalse();
      trace.core(found, core, objective_);
    }
    co_await context_.reporter.reach(objective_.leastCost());
  }
}

CoreGuidedSearch::CoreGuidedSearch(const SearchContext& context, Solver& solver, Shortcuts& shortcuts,
                                   CoreAnalysis analysis)
    : context_(context),
      solver_(solver),
      shortcuts_(shortcuts),
      objective_(solver, context.problem, context.ranking, std::move(analysis)),
      blocking_(solver, context, shortcuts),
      model_(context.problem.variableCount) {}

Task<> CoreGuidedSearch::load() {
  co_await solver_.load(context_.problem);
  context_.reporter.watch(solver_);
  co_await shortcuts_.strengthen();
  co_await shortcuts_.relaxKnownCores(objective_);
  co_await context_.reporter.reach(objective_.leastCost());
  loaded_ = true;
}

int CoreGuidedSearch::leastSize() const {
  return context_.ranking.byWeight() ? 0 : static_cast<int>(objective_.lowerBound());
}

bool CoreGuidedSearch::beyondLimit() const {
  const SearchOptions& options = context_.options;
  return objective_.lowerBound() > (context_.ranking.byWeight() ? options.maxWeight : options.maxSize);
}

Effort CoreGuidedSearch::effort() const {
  const Additions ofCores = objective_.additions();
  const Solver::Counts counts = solver_.counts();
  return {counts, {ofCores.atoms, ofCores.constraints + blocking_.clauseCount()}, counts.calls - ownCalls_};
}

Task<> CoreGuidedSearch::catchUp() {
  const bool sizeIsBound = !context_.ranking.byWeight() && context_.problem.levelCount == 1;
  co_await blocking_.catchUp(sizeIsBound ? leastSize() : INT32_MAX);
}

Task<Outcome> CoreGuidedSearch::solve() {
  context_.trace.solve();
  co_await catchUp();
  ++ownCalls_;
  co_return co_await shortcuts_.solve(solver_, objective_);
}

Task<> CoreGuidedSearch::reportModel() {
  model_.read(solver_, context_.problem, context_.variables);
  assert(objective_.isAtBound(model_.trueObjective));
  context_.trace.model(model_);
  if (!blocking_.isNew(model_)) co_return;
  co_await context_.reporter.report(model_);
  co_await shortcuts_.findMore(model_);
}

Task<> CoreGuidedSearch::blockModels() {
  co_await catchUp();
  context_.trace.block(model_);
}

Task<Lits> CoreGuidedSearch::shrink(const Lits& core) {
  Work& work = context_.work;
  const int64_t least =
      context_.ranking.membersAreAlike() ? shares::kLeastShrinking : shares::kLeastShrinkingWithWeights;
  const int64_t share = least + (work.spent() - lastCoreAt_) / shares::kShrinking;
  const int64_t budget = context_.options.asPublished() ? shares::kShrinkingAsPublished : share;
  Lits shrunk = co_await shrinkCore(solver_, core, objective_, budget, work);
  lastCoreAt_ = work.spent();
  co_return shrunk;
}

}  // namespace circlet
