// Which literal to decide next: those that are to come first, and then MiniSat's choice by activity.
#include "sat/cdcl.h"

namespace circlet {

Var Cdcl::addVariable(bool branching) {
  exclusions_.push_back(branching ? 0 : kOnlyImplied);
  firstBranch_.emplace_back();
  disguised_.push_back(0);
  const Minisat::lbool noPreference = Minisat::toLbool(2);
  return newVar(noPreference, branching);
}

// MiniSat's heap pays for each variable in it at every call, also for those that are always assigned before.
void Cdcl::exclude(Var var, Exclusion why, bool excluded) {
  exclusions_[var] = excluded ? exclusions_[var] | why : exclusions_[var] & ~why;
  setDecisionVar(var, exclusions_[var] == 0);
}

void Cdcl::suggest(Lit lit) {
  // Backtracking later would save the present value over this one.
  if (isFalse(lit)) backtrack(std::max(kKeptLevel, levelOf(lit.var()) - 1));
  polarity[lit.var()] = lit.positive() ? 0 : 1;
}

void Cdcl::branchFirstOn(LitSpan lits, const Preferences& levels) {
  backtrack(0);
  firstOrder_.clear();
  for (const Lit lit : firstLits_) firstBranch_[lit.var()] = Lit();
  firstLevels_.clear();
  for (const Lit lit : lits) {
    firstBranch_[lit.var()] = lit;
    exclude(lit.var(), kFirst, true);
    if (levels.levelOf(lit.var()) == 0) continue;
    firstLevels_.resize(nVars());
    firstLevels_[lit.var()] = levels.levelOf(lit.var());
  }
  for (const Lit lit : lits) firstOrder_.update(lit.var());
  for (const Lit lit : std::exchange(firstLits_, Lits(lits.begin(), lits.end()))) {
    if (!branchesFirst(lit.var())) exclude(lit.var(), kFirst, false);
  }
  work_.charge(2 * sizeOf(lits));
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
  for (const Lit lit : firstLits_) prefer(lit);
  branchFirstOn({}, {});
}

std::vector<circlet::Solver::TrailEntry> Cdcl::firstBranchTrail() const {
  std::vector<circlet::Solver::TrailEntry> entries;
  for (int index = 0; index < trail.size(); ++index) {
    const Lit lit = fromMinisat(trail[index]);
    if (branchesFirst(lit.var()))
      entries.push_back({lit, levelOf(lit.var()) > 0 && reason(lit.var()) == CRef_Undef});
  }
  return entries;
}

bool Cdcl::branch() {
  Lit next;
  while (!next.exists() && !firstOrder_.empty()) {
    const Lit first = firstBranch_[firstOrder_.removeMin()];
    if (isUnassigned(first)) next = first;
  }
  if (next.exists() && firstObserver_) firstObserver_(next);
  if (!next.exists() && guide_.consulting()) {
    const Var doubtful = guide_.mostFractional();
    next = guide_.rounded(doubtful >= 0 ? Lit::of(doubtful) : fromMinisat(pickBranchLit()));
  }
  if (!next.exists()) next = fromMinisat(pickBranchLit());
  if (!next.exists()) return false;
  newDecisionLevel();
  uncheckedEnqueue(toMinisat(next));
  return true;
}

}  // namespace circlet
