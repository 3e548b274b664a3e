// Assumptions, and the cores that blame them.
//
// MiniSat gives each assumption a decision level and redoes them all at every restart. With thousands of
// selectors that is most of its time. Here the kept assumptions share level 1, and the search stays above it.
#include <algorithm>

#include "sat/cdcl.h"

namespace circlet {

void Cdcl::keepAssumptions(LitSpan lits) {
  backtrack(0);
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
      blameAssumptionsFor(lit);
      backtrack(before);
      return false;
    }
    if (!isTrue(lit)) uncheckedEnqueue(toMinisat(lit));
  }
  return true;
}

void Cdcl::blameAssumptions(const Minisat::Clause& falsified) {
  int marked = 0;
  for (int index = 0; index < falsified.size(); ++index) {
    const Var blamed = var(falsified[index]);
    if (level(blamed) > 0 && seen[blamed] == 0) marked += seen[blamed] = 1;
  }
  collectCore(marked);
}

void Cdcl::blameAssumptionsFor(Lit refuted) {
  if (level(refuted.var()) > 0) {
    seen[refuted.var()] = 1;
    collectCore(1);
  }
  core_.push_back(refuted);
}

// Follows reasons back from the marked variables to the assumptions.
void Cdcl::collectCore(int marked) {
  for (int index = trail.size() - 1; marked > 0; --index) {
    const Var current = var(trail[index]);
    if (seen[current] == 0) continue;
    seen[current] = 0;
    --marked;
    if (reason(current) == CRef_Undef) {
      core_.push_back(fromMinisat(trail[index]));
      continue;
    }
    const Minisat::Clause& cause = ca[reason(current)];
    for (int position = 1; position < cause.size(); ++position) {
      const Var blamed = var(cause[position]);
      if (level(blamed) > 0 && seen[blamed] == 0) marked += seen[blamed] = 1;
    }
    work_.charge(cause.size() / 2);
  }
  std::reverse(core_.begin(), core_.end());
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
