// Makes unfounded heads false, each time with a loop clause: this head is false, or some way in is true.
//
// It runs whenever all else is propagated. So what makes a set unfounded happened at the present level, and
// the clause suits conflict analysis as it is.
#include <algorithm>
#include <cassert>

#include "sat/cdcl.h"

namespace circlet {

using Minisat::CRef_Undef;

void Cdcl::addLoops(const Loops& loops) {
  assert(decisionLevel() == 0 && !foundations_);
  foundations_.emplace(loops, *this, work_);
}

Minisat::CRef Cdcl::propagateLoops() {
  while (loopHead_ < trail.size()) foundations_->noteTrue(fromMinisat(trail[loopHead_++]));
  const Foundations::Unfounded* const unfounded = foundations_->findUnfounded();
  if (unfounded == nullptr) return CRef_Undef;
  const Lits& heads = unfounded->heads;
  const auto trueHead = std::find_if(heads.begin(), heads.end(), [&](Lit head) { return isTrue(head); });
  const Lit denied = ~(trueHead != heads.end() ? *trueHead : heads[0]);
  clause_.clear();
  clause_.push(toMinisat(denied));
  for (const Lit lit : unfounded->waysIn) {
    if (level(lit.var()) > 0 && lit != denied) clause_.push(toMinisat(lit));
  }
  if (trueHead != heads.end()) return keepLoopClause(0);

  assert(decisionLevel() == 0 || clause_.size() > 1);
  // Analysis never reads the first literal of a reason, so the other heads can share it.
  const CRef cause = decisionLevel() == 0 ? CRef_Undef : keepLoopClause(1);
  for (const Lit head : heads) uncheckedEnqueue(toMinisat(~head), cause);
  return CRef_Undef;
}

// The literals from `firstFalse` on are false. It watches the latest of them.
Minisat::CRef Cdcl::keepLoopClause(int firstFalse) {
  work_.charge(20 + 2 * clause_.size());
  if (clause_.size() == 1)
    return sumReasons_.emplace_back(SumReason{decisionLevel(), ca.alloc(clause_, false)}).clause;
  Minisat::Lit* const begin = clause_;
  std::sort(begin + firstFalse, begin + clause_.size(), [&](Minisat::Lit a, Minisat::Lit b) {
    return std::pair(level(var(a)), toInt(a)) > std::pair(level(var(b)), toInt(b));
  });
  assert(level(var(clause_[firstFalse])) == decisionLevel());
  const CRef kept = ca.alloc(clause_, true);
  learnts.push(kept);
  attachClause(kept);
  claBumpActivity(ca[kept]);
  return kept;
}

void Cdcl::unwindLoops(int trailSize) {
  for (int index = trailSize; index < trail.size(); ++index) foundations_->noteUnassigned(var(trail[index]));
  foundations_->reconsider();
  loopHead_ = std::min(loopHead_, trailSize);
}

}  // namespace circlet
