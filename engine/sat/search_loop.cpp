// Conflict-driven search that can stop between any two steps and go on with its trail intact.
#include <algorithm>

#include "sat/cdcl.h"

namespace circlet {

Cdcl::Cdcl(Work& work) : Trail(work), firstOrder_(FirstOrderLt{VarOrderLt(activity), firstLevels_}) {}

Outcome Cdcl::run(int64_t deadline) {
  core_.clear();
  while (ok) {
    if (work_.spent() >= deadline || work_.pauseDue()) return Outcome::Unknown;
    const CRef conflictClause = propagateAll();
    if (conflictClause != CRef_Undef) {
      if (decisionLevel() == 0) break;
      if (decisionLevel() == kKeptLevel) {
        blame(ca[conflictClause]);
        blamePremisesOf(conflictClause);
        takeCore();
        backtrack(0);
        return Outcome::Unsatisfiable;
      }
      learnFrom(conflictClause);
      if (mayRelax_ && guide_.noteConflict(static_cast<int64_t>(conflicts - conflictsBeforeCall_)))
        backtrack(assumptionLevels());
    } else if (decisionLevel() < assumptionLevels()) {
      if (!assumeNext()) return Outcome::Unsatisfiable;
    } else if (restartDue()) {
      conflictsSinceRestart_ = 0;
      backtrack(assumptionLevels());
    } else if (forgettingDue()) {
      forgetLearnts();
    } else if (explanationsPileUp()) {
      garbageCollect();
    } else if (guide_.consulting() && !guide_.hasPoint()) {
      consultGuide();
    } else if (const std::optional<Outcome> outcome = branch() ? std::nullopt : judgeModel()) {
      return *outcome;
    }
  }
  ok = false;
  return Outcome::Unsatisfiable;
}

// Nothing if it has an unfounded set, and the search is to go on.
std::optional<Outcome> Cdcl::judgeModel() {
  const Outcome unfounded = unfounded_ ? unfounded_->run() : Outcome::Unsatisfiable;
  if (unfounded == Outcome::Unknown) return Outcome::Unknown;
  if (unfounded == Outcome::Satisfiable) {
    insertClause(unfounded_->loopClause());
    return std::nullopt;
  }
  if (guide_.consulting()) guide_.reward();
  return Outcome::Satisfiable;
}

Lits Cdcl::factsAmong(LitSpan lits) {
  backtrack(0);
  ok = ok && propagateAll() == CRef_Undef;
  Lits facts;
  std::copy_if(lits.begin(), lits.end(), std::back_inserter(facts), [&](Lit lit) { return isTrue(lit); });
  return facts;
}

CRef Cdcl::propagateAll() {
  const int first = qhead;
  CRef conflictClause = CRef_Undef;
  do {
    conflictClause = propagate();
    for (Propagator* const propagator : propagators_) {
      if (conflictClause != CRef_Undef || qhead < trail.size()) break;
      conflictClause = propagator->propagate();
    }
  } while (conflictClause == CRef_Undef && qhead < trail.size());
  if (first < trail.size()) guide_.noteChangeOfTrail();
  // Blocking clauses make some watch lists very long.
  int64_t watchers = 0;
  for (int index = first; index < trail.size(); ++index) watchers += watches[trail[index]].size();
  work_.charge(3 + 3 * static_cast<int64_t>(trail.size() - first) + watchers / 2);
  return conflictClause;
}

void Cdcl::backtrack(int target) {
  if (decisionLevel() <= target) return;
  guide_.noteChangeOfTrail();
  for (Propagator* const propagator : propagators_) propagator->backtrack(trail_lim[target]);
  freeExplanationsAbove(target);
  if (!firstLits_.empty()) {
    for (int index = trail_lim[target]; index < trail.size(); ++index) {
      const Var freed = var(trail[index]);
      if (branchesFirst(freed)) firstOrder_.update(freed);
    }
  }
  cancelUntil(target);
  if (target == 0 && proof_) dropProof();
}

void Cdcl::learnFrom(CRef conflictClause) {
  ++conflicts;
  int backjumpLevel = 0;
  clause_.clear();
  if (proof_) disguiseKeptLevel();
  analyze(conflictClause, clause_, backjumpLevel);
  work_.charge(100 + 4 * analyze_toclear.size());
  const int glue = glueOf(clause_);
  if (proof_) {
    notePremises(conflictClause, clause_);
    backtrack(std::max(backjumpLevel, kKeptLevel));
    const CRef learnt = keepWithGlue(clause_, glue);
    const CRef cause = learnt != CRef_Undef ? learnt : explanation(Lits{fromMinisat(clause_[0])});
    proof_->add(cause);
    uncheckedEnqueue(clause_[0], cause);
  } else {
    if (mayProve_ && backjumpLevel >= kKeptLevel) considerProof(clause_);
    backtrack(backjumpLevel);
    uncheckedEnqueue(clause_[0], keepWithGlue(clause_, glue));
  }
  // Activities fade fast in a young call, so that it turns from the last call's conflicts to its own. Glucose
  // does the same at the start of its run.
  var_decay = std::min(0.95, 0.86 + static_cast<double>(conflicts - conflictsBeforeCall_) / 100'000);
  varDecayActivity();
  claDecayActivity();
}

void Cdcl::consultGuide() {
  // A refutation after so few decisions spares the search a large part of its work.
  constexpr int kShallow = 3;
  const std::optional<Inequality> refutation = guide_.step();
  if (!refutation) return;
  if (decisionLevel() <= assumptionLevels() + kShallow) guide_.reward();
  enlist(sums_);
  for (const Constraint constraint : refutation->asConstraints()) ok &= sums_.learn(constraint);
}

}  // namespace circlet
