#include "language/expansion/bindings.h"

namespace circlet::expansion {
namespace {

// Finding the matches costs about as much as trying this many members.
constexpr ValueSet::Row kMostRowsTriedBlindly = 4;

std::vector<int> conjunctsOf(const syntax::Tree& tree, int condition) {
  std::vector<int> conjuncts;
  for (std::vector<int> pending(condition == syntax::kNoNode ? 0 : 1, condition); !pending.empty();) {
    const int node = pending.back();
    pending.pop_back();
    if (tree[node].kind == syntax::Kind::And) {
      pending.insert(pending.end(), tree.operandsOf(node).rbegin(), tree.operandsOf(node).rend());
    } else {
      conjuncts.push_back(node);
    }
  }
  return conjuncts;
}

}  // namespace

Bindings::Bindings(const syntax::Binders& binders, Evaluator& evaluator, std::function<Truth(int)> decide)
    : binders_(binders), evaluator_(evaluator), decide_(std::move(decide)), steps_(binders.steps.size()) {
  const syntax::Tree& tree = evaluator.tree();
  const std::vector<int> conjuncts = conjunctsOf(tree, binders.condition);
  for (const int conjunct : conjuncts) {
    const int step = lastStepOf(tree, binders, conjunct);
    (step < 0 ? firstChecks_ : steps_[step].checks).push_back(conjunct);
  }
  for (int step = 0; step < sizeOf(steps_); ++step)
    steps_[step].matchers = Matcher::allFor(tree, binders, step, conjuncts);
}

std::optional<int> Bindings::alwaysEmptyStep() const {
  for (int step = 0; step < sizeOf(steps_); ++step) {
    if (steps_[step].entered && !steps_[step].hadMembers) return step;
  }
  return std::nullopt;
}

void Bindings::begin() {
  outside_ = evaluator_.bound().size();
  step_ = -1;
  failed_ = doubtful_ = false;
  if (passes(firstChecks_, doubtful_)) enter(0);
}

// A conjunct is checked as early as it can be. An error in it counts only if the binding is completed, and
// no other conjunct rejects it; so it is put off, and the whole condition is then evaluated again.
bool Bindings::passes(std::span<const int> checks, bool& doubtful) {
  const bool hadFault = evaluator_.hasFault();
  for (const int check : checks) {
    const syntax::Kind kind = evaluator_.tree()[check].kind;
    const Truth truth = kind == syntax::Kind::CompareValues || kind == syntax::Kind::Member
                            ? evaluator_.compare(check)
                            : decide_(check);
    if (truth == Truth::False) return false;
    if (truth != Truth::Failed) continue;
    doubtful = true;
    if (!hadFault) evaluator_.forgetFault();
  }
  return true;
}

void Bindings::enter(int step) {
  const syntax::Binders::Step& written = binders_.steps[step];
  Step& state = steps_[step];
  state.set = evaluator_.set(written.set);
  failed_ = state.set == nullptr || !evaluator_.requireArity(*state.set, sizeOf(written.variables),
                                                             evaluator_.tree()[written.set].span);
  if (failed_) return;
  step_ = step;
  state.entered = true;
  state.hadMembers |= state.set->size() > 0;
  state.narrowed = false;
  state.next = 0;
  state.end = state.set->size();
  state.boundBefore = evaluator_.bound().size();
  const bool hadFault = evaluator_.hasFault();
  for (Matcher& matcher : state.matchers) {
    if (state.end <= kMostRowsTriedBlindly || !matcher.find(evaluator_, *state.set, state.end, found_))
      continue;
    state.rows.swap(found_);
    state.narrowed = true;
    state.end = state.rows.size();
  }
  if (!hadFault) evaluator_.forgetFault();
  for (const int variable : written.variables) evaluator_.bound().push_back(variable);
}

bool Bindings::next() {
  while (step_ >= 0 && !failed_) {
    Step& state = steps_[step_];
    if (state.next == state.end) {
      evaluator_.bound().resize(state.boundBefore);
      --step_;
      continue;
    }
    evaluator_.budget().countBinding();
    const ValueSet::Row row = state.narrowed ? state.rows[state.next] : state.next;
    ++state.next;
    const std::vector<int>& variables = binders_.steps[step_].variables;
    for (int column = 0; column < sizeOf(variables); ++column)
      evaluator_.assign(variables[column], state.set->at(row, column));
    state.doubtful = step_ == 0 ? doubtful_ : steps_[step_ - 1].doubtful;
    if (!passes(state.checks, state.doubtful)) continue;
    if (step_ + 1 < sizeOf(steps_)) {
      enter(step_ + 1);
      continue;
    }
    failed_ = state.doubtful && decide_(binders_.condition) == Truth::Failed;
    hadInstance_ = true;
    return !failed_;
  }
  return false;
}

}  // namespace circlet::expansion
