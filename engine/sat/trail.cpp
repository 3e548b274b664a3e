#include "sat/trail.h"

namespace circlet {

CRef Trail::allocate(LitSpan lits, bool learnt) {
  copied_.clear();
  for (const Lit lit : lits) copied_.push(toMinisat(lit));
  // MiniSat keeps a clause's new place in its first literal when it moves it, so it must have one.
  if (lits.empty()) copied_.push(Minisat::lit_Undef);
  return ca.alloc(copied_, learnt);
}

CRef Trail::explanation(LitSpan lits) {
  return explanations_.emplace_back(Explanation{decisionLevel(), allocate(lits)}).clause;
}

CRef Trail::keepLearnt(CRef clause) {
  learnts.push(clause);
  attachClause(clause);
  claBumpActivity(ca[clause]);
  return clause;
}

void Trail::freeExplanationsAbove(int target) {
  for (; !explanations_.empty() && explanations_.back().level > target; explanations_.pop_back())
    ca.free(explanations_.back().clause);
}

}  // namespace circlet
