#include "sat/unfounded_check.h"

#include <algorithm>

namespace circlet {

UnfoundedCheck::UnfoundedCheck(Loops::HeadCycles cycles, const Trail& model)
    : cycles_(std::move(cycles)),
      model_(model),
      solver_(model.work()),
      copies_(model.nVars()),
      inSet_(model.nVars()),
      staying_(model.nVars()) {
  Lits some;
  for (const Var atom : cycles_.atoms) {
    const Lit isTrue = copyOf(Lit::of(atom));
    const Lit inSet = inSet_[atom] = some.emplace_back(Lit::of(solver_.addVariable()));
    const Lit stays = staying_[atom] = Lit::of(solver_.addVariable());
    solver_.addClause(Lits{~inSet, isTrue});
    solver_.addClause(Lits{~stays, isTrue});
    solver_.addClause(Lits{~stays, ~inSet});
    solver_.addClause(Lits{~isTrue, inSet, stays});
    // A small set gives a short clause.
    solver_.prefer(~inSet);
    solver_.prefer(stays);
  }
  solver_.addClause(some);
  for (const Loops::HeadCycles::Rule& rule : cycles_.rules) addRule(rule);
}

Lit UnfoundedCheck::copyOf(Lit lit) {
  Lit& copy = copies_[lit.var()];
  if (!copy.exists()) {
    copy = Lit::of(solver_.addVariable());
    copied_.push_back(lit.var());
  }
  return lit.positive() ? copy : ~copy;
}

Lit UnfoundedCheck::staying(Lit lit) {
  return lit.positive() && staying_[lit.var()].exists() ? staying_[lit.var()] : copyOf(lit);
}

void UnfoundedCheck::addRule(const Loops::HeadCycles::Rule& rule) {
  Lits failures;
  for (const Lit lit : rule.body) failures.push_back(~staying(lit));
  Lits excuses = failures;
  if (!rule.weights.empty()) {
    excuses.assign(1, Lit::of(solver_.addVariable()));
    Constraint shortfall{.lits = failures, .escape = ~excuses[0], .weights = rule.weights};
    shortfall.bound = shortfall.totalWeight() - rule.bound + 1;
    ConstraintList simplest;
    simplest.add(shortfall);
    for (const Constraint form : simplest) solver_.add(form);
  }
  for (const Var atom : rule.head) excuses.push_back(staying(Lit::of(atom)));
  const Lit applies = Lit::of(solver_.addVariable());
  excuses.push_back(~applies);
  solver_.addClause(excuses);
  for (const Var atom : rule.head) {
    if (inSet_[atom].exists()) solver_.addClause(Lits{~inSet_[atom], applies});
  }
}

Outcome UnfoundedCheck::run() {
  if (cycles_.escape.exists() && model_.isTrue(cycles_.escape)) return Outcome::Unsatisfiable;
  Lits values;
  for (const Var var : copied_) values.push_back(copyOf(Lit::of(var, model_.isTrue(Lit::of(var)))));
  // The call that was paused may have been for another model.
  if (!call_ || values != assumed_) {
    assumed_ = std::move(values);
    solver_.assume(assumed_);
    call_.emplace(solver_.solve());
  }
  if (!call_->advance()) return Outcome::Unknown;
  const Outcome outcome = call_->take();
  call_.reset();
  return outcome;
}

// What would have to change for the rule to derive an atom of the set from outside.
void UnfoundedCheck::addWaysIn(const Loops::HeadCycles::Rule& rule, Lits& clause) const {
  const auto isOfSet = [&](Lit lit) { return lit.positive() && isInSet(lit.var()); };
  if (rule.weights.empty() && std::any_of(rule.body.begin(), rule.body.end(), isOfSet)) return;
  if (rule.holds.exists() && model_.isFalse(rule.holds)) return clause.push_back(rule.holds);
  for (const Var atom : rule.head) {
    if (model_.isTrue(Lit::of(atom)) && !isInSet(atom)) return clause.push_back(~Lit::of(atom));
  }
  std::copy_if(rule.body.begin(), rule.body.end(), std::back_inserter(clause),
               [&](Lit lit) { return model_.isFalse(lit); });
}

Lits UnfoundedCheck::loopClause() const {
  const auto isOfSet = [&](Var atom) { return isInSet(atom); };
  // With the atom that was made true first, the search can jump back furthest.
  Var first = *std::find_if(cycles_.atoms.begin(), cycles_.atoms.end(), isOfSet);
  for (const Var atom : cycles_.atoms)
    first = isInSet(atom) && model_.levelOf(atom) < model_.levelOf(first) ? atom : first;
  Lits clause{~Lit::of(first)};
  if (cycles_.escape.exists()) clause.push_back(cycles_.escape);
  for (const Loops::HeadCycles::Rule& rule : cycles_.rules) {
    if (std::any_of(rule.head.begin(), rule.head.end(), isOfSet)) addWaysIn(rule, clause);
  }
  model_.work().charge(sizeOf(cycles_.rules));
  return clause;
}

}  // namespace circlet
