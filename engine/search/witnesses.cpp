#include "search/witnesses.h"

#include <algorithm>

namespace circlet {

Witnesses::Witnesses(const Circumscription& problem, Trace& trace, Work& work)
    : problem_(problem),
      trace_(trace),
      solver_(work),
      visible_(problem.variableCount),
      values_(problem.variableCount) {}

Task<> Witnesses::load() {
  co_await solver_.load(problem_);
  for (const Var var : problem_.varying) {
    visible_[var] = true;
    solver_.branchOn(var);
  }
}

void Witnesses::begin(LitSpan trueObjective, const Assignment& values) {
  for (const Lit lit : problem_.objective) values_.set(~lit);
  for (const Lit lit : trueObjective) values_.set(lit);
  for (const Var var : problem_.fixed) values_.set(values.trueLiteral(var));
  Lits assumptions;
  for (const Lit lit : problem_.objective) assumptions.push_back(values_.trueLiteral(lit.var()));
  for (const Var var : problem_.fixed) assumptions.push_back(values_.trueLiteral(var));
  solver_.assume(assumptions);
  // So that the first witness is the model itself.
  for (const Var var : problem_.varying) solver_.suggest(values.trueLiteral(var));
  stack_.clear();
  flipped_.clear();
  exhausted_ = false;
}

Task<bool> Witnesses::next() {
  while (!exhausted_) {
    const Outcome outcome = co_await solver_.solve(stack_);
    const bool found = outcome == Outcome::Satisfiable;
    const Lits tried = trace_.enabled() ? stack_ : Lits();
    Lits branched;
    if (found) {
      solver_.copyModel(problem_.varying, values_);
      branched = solver_.branchingLiterals(visible_);
      stack_.insert(stack_.end(), branched.begin(), branched.end());
      flipped_.resize(stack_.size(), false);
    } else {
      backjump(solver_.core());
    }
    flipTop();
    trace_.witness(found ? &values_ : nullptr, tried, branched, stack_, flipped_);
    if (found) co_return true;
  }
  co_return false;
}

void Witnesses::pop() {
  stack_.pop_back();
  flipped_.pop_back();
}

void Witnesses::backjump(const Lits& core) {
  while (!stack_.empty() && std::find(core.begin(), core.end(), stack_.back()) == core.end()) pop();
}

void Witnesses::flipTop() {
  while (!stack_.empty() && flipped_.back()) pop();
  exhausted_ = stack_.empty();
  if (exhausted_) return;
  stack_.back() = ~stack_.back();
  flipped_.back() = true;
}

}  // namespace circlet
