// Conflict-driven search that can stop between any two steps and go on with its trail intact.
#include <algorithm>

#include "sat/cdcl.h"

namespace circlet {

using Minisat::CRef_Undef;

Cdcl::Cdcl(Work& work) : work_(work), firstOrder_(FirstOrderLt{VarOrderLt(activity), firstLevels_}) {}

Var Cdcl::addVariable(bool branching) {
  watchListOf_.insert(watchListOf_.end(), 2, 0);
  const Minisat::lbool noPreference = Minisat::toLbool(2);
  return newVar(noPreference, branching);
}

void Cdcl::suggest(Lit lit) { polarity[lit.var()] = lit.positive() ? 0 : 1; }

void Cdcl::branchFirstOn(LitSpan lits, const Preferences& levels) {
  backtrack(0);
  firstBranch_.resize(nVars());
  for (const Lit lit : lits) {
    firstBranch_[lit.var()] = lit;
    if (levels.levelOf(lit.var()) > 0) {
      firstLevels_.resize(nVars());
      firstLevels_[lit.var()] = levels.levelOf(lit.var());
    }
    firstOrder_.update(lit.var());
    setDecisionVar(lit.var(), false);
  }
}

void Cdcl::branchSoonerOn(LitSpan lits) {
  backtrack(std::min(decisionLevel(), kKeptLevel));
  for (const Lit lit : lits) {
    varBumpActivity(lit.var());
    if (branchesFirst(lit.var())) firstOrder_.update(lit.var());
  }
  varDecayActivity();
}

void Cdcl::branchFreely() {
  firstOrder_.clear();
  for (const Lit lit : std::exchange(firstBranch_, {})) {
    if (!lit.exists()) continue;
    setDecisionVar(lit.var(), true);
    setPolarity(lit.var(), Minisat::lbool(!lit.positive()));
  }
}

std::vector<circlet::Solver::TrailEntry> Cdcl::firstBranchTrail() const {
  std::vector<circlet::Solver::TrailEntry> entries;
  for (int index = 0; index < trail.size(); ++index) {
    const Lit lit = fromMinisat(trail[index]);
    if (branchesFirst(lit.var()))
      entries.push_back({lit, level(lit.var()) > 0 && reason(lit.var()) == CRef_Undef});
  }
  return entries;
}

// Unlike MiniSat's addClause, this works at any level and undoes only as much of the trail as it must.
void Cdcl::insertClause(LitSpan clause) {
  work_.charge(10 + 2 * sizeOf(clause));
  clause_.clear();
  bool needless = false;
  for (const Lit lit : clause) {
    const char sign = lit.positive() ? 1 : 2;
    if (!isUnassigned(lit) && level(lit.var()) == 0) {
      needless |= isTrue(lit);
    } else if (seen[lit.var()] == 0) {
      seen[lit.var()] = sign;
      clause_.push(toMinisat(lit));
    } else {
      needless |= seen[lit.var()] != sign;
    }
  }
  for (const Lit lit : clause) seen[lit.var()] = 0;
  if (needless || !ok) return;
  if (clause_.size() == 0) {
    ok = false;
    return;
  }
  if (clause_.size() == 1) {
    backtrack(0);
    uncheckedEnqueue(clause_[0]);
    return;
  }

  const auto falseSince = [&](Minisat::Lit lit) {
    return isFalse(fromMinisat(lit)) ? level(var(lit)) : INT32_MAX;
  };
  for (int watch = 0; watch < 2; ++watch) {
    int best = watch;
    for (int index = watch + 1; index < clause_.size(); ++index) {
      if (falseSince(clause_[index]) > falseSince(clause_[best])) best = index;
    }
    std::swap(clause_[watch], clause_[best]);
  }
  const CRef added = ca.alloc(clause_, false);
  clauses.push(added);
  attachClause(added);

  const int second = falseSince(clause_[1]);
  if (second == INT32_MAX) return;
  if (falseSince(clause_[0]) == second) {
    backtrack(second - 1);
  } else if (!isTrue(fromMinisat(clause_[0])) || level(var(clause_[0])) > second) {
    backtrack(second);
    uncheckedEnqueue(clause_[0], added);
  }
}

Outcome Cdcl::run(int64_t deadline) {
  core_.clear();
  while (ok) {
    if (work_.spent() >= deadline || work_.pauseDue()) return Outcome::Unknown;
    const CRef conflictClause = propagateAll();
    if (conflictClause != CRef_Undef) {
      if (decisionLevel() == 0) break;
      if (decisionLevel() == kKeptLevel) {
        blameAssumptions(ca[conflictClause]);
        backtrack(0);
        return Outcome::Unsatisfiable;
      }
      learnFrom(conflictClause);
      earnCredit();
    } else if (decisionLevel() < assumptionLevels()) {
      if (!assumeNext()) return Outcome::Unsatisfiable;
    } else if (restartDue()) {
      conflictsSinceRestart_ = 0;
      backtrack(assumptionLevels());
    } else if (forgettingDue()) {
      forgetLearnts();
    } else if (sumReasonsPileUp()) {
      garbageCollect();
    } else if (counting_.consulting && counting_.node != Counting::Node::Feasible) {
      consult();
    } else if (!branch()) {
      if (counting_.consulting) rewardConsulting();
      return Outcome::Satisfiable;
    }
  }
  ok = false;
  return Outcome::Unsatisfiable;
}

Lits Cdcl::factsAmong(LitSpan lits) {
  backtrack(0);
  ok = ok && propagateAll() == CRef_Undef;
  Lits facts;
  std::copy_if(lits.begin(), lits.end(), std::back_inserter(facts), [&](Lit lit) { return isTrue(lit); });
  return facts;
}

Minisat::CRef Cdcl::propagateAll() {
  const int first = qhead;
  CRef conflictClause = CRef_Undef;
  do {
    conflictClause = propagate();
    if (conflictClause == CRef_Undef) conflictClause = propagateCounters();
    if (conflictClause == CRef_Undef && !sums_.empty()) conflictClause = propagateSums();
    if (foundations_ && conflictClause == CRef_Undef && qhead == trail.size())
      conflictClause = propagateLoops();
  } while (conflictClause == CRef_Undef && qhead < trail.size());
  if (first < trail.size()) counting_.node = Counting::Node::New;
  // Blocking clauses make some watch lists very long.
  int64_t watchers = 0;
  for (int index = first; index < trail.size(); ++index) watchers += watches[trail[index]].size();
  work_.charge(3 + 3 * static_cast<int64_t>(trail.size() - first) + watchers / 2);
  return conflictClause;
}

void Cdcl::backtrack(int target) {
  if (decisionLevel() <= target) return;
  counting_.node = Counting::Node::New;
  uncount(trail_lim[target]);
  unload(target);
  if (foundations_) unwindLoops(trail_lim[target]);
  if (!firstBranch_.empty()) {
    for (int index = trail_lim[target]; index < trail.size(); ++index) {
      const Var freed = var(trail[index]);
      if (branchesFirst(freed)) firstOrder_.update(freed);
    }
  }
  cancelUntil(target);
}

void Cdcl::learnFrom(CRef conflictClause) {
  ++conflicts;
  int backjumpLevel = 0;
  clause_.clear();
  analyze(conflictClause, clause_, backjumpLevel);
  work_.charge(100 + 4 * analyze_toclear.size());
  const int glue = glueOf(clause_);
  backtrack(backjumpLevel);
  uncheckedEnqueue(clause_[0], keepLearnt(clause_, glue));
  varDecayActivity();
  claDecayActivity();
}

bool Cdcl::branch() {
  Lit next;
  while (!next.exists() && !firstOrder_.empty()) {
    const Lit first = firstBranch_[firstOrder_.removeMin()];
    if (isUnassigned(first)) next = first;
  }
  if (next.exists() && firstObserver_) firstObserver_(next);
  if (!next.exists()) next = counting_.consulting ? followPoint() : fromMinisat(pickBranchLit());
  if (!next.exists()) return false;
  newDecisionLevel();
  uncheckedEnqueue(toMinisat(next));
  return true;
}

}  // namespace circlet
