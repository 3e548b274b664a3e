#include "methods/descent.h"

namespace circlet {

Descent::Descent(Workbench& bench)
    : bench_(bench),
      problem_(bench.context().problem),
      guarded_(problem_.selectors.size()),
      named_(problem_.variableCount) {
  assert(problem_.levelCount == 1);
  // Or the solver would go on dropping a formula only because it has dropped it before.
  for (const Selector& selector : problem_.selectors) bench_.solver().prefer(~selector.dropped);
  for (const Lit member : problem_.objective) named_[member.var()] = true;
  for (const Var var : problem_.varying) named_[var] = true;
  for (const Var var : problem_.fixed) named_[var] = true;
  if (guarded_.empty()) return;
  const Var first = problem_.selectors[0].dropped.var();
  for (int index = 0; index < problem_.theory.size(); ++index) {
    const Constraint constraint = problem_.theory[index];
    const auto note = [&](Lit lit) {
      if (lit.var() >= first && lit.positive()) guarded_[lit.var() - first].push_back(index);
    };
    for (const Lit lit : constraint.lits) note(lit);
    note(constraint.escape);
  }
}

Task<bool> Descent::begin() {
  for (const Lit active : std::exchange(switches_, {})) bench_.solver().addClause(Lits{~active});
  const bool found = co_await bench_.findAny();
  if (!found) co_return false;
  takeModel();
  Lits held;
  for (const Var var : problem_.fixed) held.push_back(bench_.model().values.trueLiteral(var));
  for (const Lit member : problem_.objective) {
    if (!isDropped(member)) held.push_back(~member);
  }
  bench_.solver().assume(held);
  gained_.clear();
  co_return true;
}

Task<bool> Descent::improve(Lits oneOf) {
  bench_.trace().probe(oneOf);
  Lits assumptions = gained_;
  if (oneOf.size() == 1) {
    assumptions.push_back(oneOf[0]);
  } else {
    assumptions.push_back(switches_.emplace_back(Lit::of(bench_.solver().addImpliedVariable())));
    oneOf.push_back(~switches_.back());
    bench_.solver().addClause(oneOf);
    bench_.countConstraint();
  }
  const Lits before = dropped();
  const bool found = co_await bench_.solve(assumptions);
  if (!found) {
    bench_.trace().refuted();
    co_return false;
  }
  takeModel();
  assert(dropped().size() < before.size());
  for (const Lit member : before) {
    if (!isDropped(member)) gained_.push_back(~member);
  }
  co_return true;
}

void Descent::addToBackbone(const Lits& lits) {
  gained_.insert(gained_.end(), lits.begin(), lits.end());
  bench_.trace().backbone(lits);
}

Lits Descent::literalsOf(Lit member) const {
  const std::vector<int>* const constraints = constraintsOf(member);
  if (constraints == nullptr || constraints->size() != 1) return {~member};
  const Constraint constraint = problem_.theory[constraints->front()];
  const auto isNamed = [&](Lit lit) { return named_[lit.var()]; };
  if (!constraint.isClause() || !std::all_of(constraint.lits.begin(), constraint.lits.end(), isNamed))
    return {~member};
  Lits lits(constraint.lits.begin(), constraint.lits.end());
  std::erase(lits, member);
  return lits;
}

Lits Descent::droppedLiterals() const {
  Lits all;
  for (const Lit member : dropped()) {
    for (const Lit lit : literalsOf(member)) all.push_back(lit);
  }
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

// Null for an atom.
const std::vector<int>* Descent::constraintsOf(Lit member) const {
  if (guarded_.empty()) return nullptr;
  const int place = member.var() - problem_.selectors[0].dropped.var();
  return place >= 0 ? &guarded_[place] : nullptr;
}

// The solver may drop a soft formula that its model satisfies. That belongs in S.
void Descent::takeModel() {
  Assignment& values = bench_.model().values;
  std::erase_if(bench_.model().trueObjective, [&](Lit member) {
    const std::vector<int>* const constraints = constraintsOf(member);
    if (constraints == nullptr) return false;
    values.set(~member);
    const bool satisfied = std::all_of(constraints->begin(), constraints->end(),
                                       [&](int index) { return problem_.theory[index].holdsIn(values); });
    if (!satisfied) values.set(member);
    return satisfied;
  });
  bench_.trace().candidate(bench_.model());
}

}  // namespace circlet
