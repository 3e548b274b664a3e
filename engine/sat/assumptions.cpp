// Assumptions, and the cores that blame them.
//
// MiniSat gives each assumption a decision level and redoes them all at every restart. With thousands of
// selectors that is most of its time. Here the kept assumptions share level 1, and the search stays above it.
#include <algorithm>

#include "sat/cdcl.h"

namespace circlet {

void Cdcl::keepAssumptions(LitSpan lits) {
  backtrack(0);
  // In this order, a variable that stays assumed never enters the heap.
  for (const Lit lit : kept_) exclusions_[lit.var()] &= ~kKept;
  for (const Lit lit : lits) exclude(lit.var(), kKept, true);
  for (const Lit lit : kept_) setDecisionVar(lit.var(), exclusions_[lit.var()] == 0);
  kept_.assign(lits.begin(), lits.end());
}

void Cdcl::stackAssumptions(LitSpan lits) {
  const auto levelStandsFor = [&](int at, Lit lit) {
    const int begin = trail_lim[at - 1];
    const int end = at < decisionLevel() ? trail_lim[at] : trail.size();
    return begin < end ? trail[begin] == toMinisat(lit) : isTrue(lit);
  };
  int reusable = kKeptLevel;
  for (const Lit lit : lits) {
    if (reusable >= decisionLevel() || !levelStandsFor(reusable + 1, lit) ||
        level(lit.var()) > reusable + 1) {
      backtrack(reusable);
      break;
    }
    ++reusable;
  }
  stacked_.assign(lits.begin(), lits.end());
  conflictsBeforeCall_ = conflicts;
  guide_.noteNewCall();
  work_.charge(5 + sizeOf(lits) / 2);
}

bool Cdcl::assumeNext() {
  const bool keptLevel = decisionLevel() == 0;
  const LitSpan lits =
      keptLevel ? LitSpan(kept_) : LitSpan(stacked_).subspan(decisionLevel() - kKeptLevel, 1);
  const int before = decisionLevel();
  newDecisionLevel();
  work_.charge(sizeOf(lits));
  for (const Lit lit : lits) {
    if (isFalse(lit)) {
      blame(~lit);
      takeCore();
      core_.push_back(lit);
      backtrack(before);
      return false;
    }
    if (!isTrue(lit)) uncheckedEnqueue(toMinisat(lit));
  }
  return true;
}

void Cdcl::blame(Lit assigned) {
  if (levelOf(assigned.var()) == 0 || seen[assigned.var()] != 0) return;
  seen[assigned.var()] = 1;
  blamed_.push_back(Lit::of(assigned.var(), isTrue(Lit::of(assigned.var()))));
}

void Cdcl::blame(const Minisat::Clause& falsified) {
  for (int index = 0; index < falsified.size(); ++index) blame(fromMinisat(falsified[index]));
}

void Cdcl::blamePremisesOf(CRef clause) {
  if (proof_ && proof_->has(clause)) proof_->walkFrom(clause, [&](Lit premise) { blame(premise); });
}

void Cdcl::clearBlame() {
  for (const Lit lit : blamed_) seen[lit.var()] = 0;
  blamed_.clear();
}

// Follows reasons back from the blamed literals, as MiniSat's analyzeFinal does, but looks at no others.
Lits Cdcl::takeBlamedDecisions() {
  Lits decided;
  for (size_t next = 0; next < blamed_.size(); ++next) {
    const CRef cause = reason(blamed_[next].var());
    if (cause == CRef_Undef) {
      decided.push_back(blamed_[next]);
      continue;
    }
    for (int index = 1; index < ca[cause].size(); ++index) blame(fromMinisat(ca[cause][index]));
    blamePremisesOf(cause);
    work_.charge(1 + ca[cause].size() / 2);
  }
  clearBlame();
  if (proof_) proof_->startWalk();
  return decided;
}

// In the order in which they were assumed.
void Cdcl::takeCore() {
  for (const Lit lit : takeBlamedDecisions()) seen[lit.var()] = 1;
  for (const Lits* const assumptions : {&kept_, &stacked_}) {
    for (const Lit lit : *assumptions) {
      if (isTrue(lit) && std::exchange(seen[lit.var()], 0) != 0) core_.push_back(lit);
    }
  }
}

Lits Cdcl::causesOf(Lit lit) {
  assert(isTrue(lit));
  blame(lit);
  return takeBlamedDecisions();
}

std::vector<Lits> Cdcl::coresByPropagation(LitSpan lits, int64_t deadline) {
  backtrack(0);
  ok = ok && propagateAll() == CRef_Undef;
  std::vector<Lits> cores;
  for (const Lit lit : lits) {
    if (!ok || work_.spent() >= deadline) break;
    if (isFalse(lit)) cores.emplace_back(causesOf(~lit)).push_back(lit);
    if (!isUnassigned(lit)) continue;
    newDecisionLevel();
    uncheckedEnqueue(toMinisat(lit));
    const CRef conflictClause = propagateAll();
    if (conflictClause == CRef_Undef) continue;
    blame(ca[conflictClause]);
    cores.push_back(takeBlamedDecisions());
    backtrack(decisionLevel() - 1);
  }
  backtrack(0);
  return cores;
}

Lits Cdcl::branchingLiterals(const std::vector<bool>& visible) const {
  Lits lits;
  if (decisionLevel() <= assumptionLevels()) return lits;
  // What follows a branch on a hidden variable is not forced by the visible branches, so it counts as one.
  bool afterHiddenBranch = false;
  for (int index = trail_lim[assumptionLevels()]; index < trail.size(); ++index) {
    const Lit lit = fromMinisat(trail[index]);
    const bool branched = reason(lit.var()) == CRef_Undef;
    if (!visible[lit.var()]) {
      afterHiddenBranch |= branched;
    } else if (branched || afterHiddenBranch) {
      lits.push_back(lit);
    }
  }
  return lits;
}

}  // namespace circlet
