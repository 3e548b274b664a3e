// A hard call takes the kept assumptions for facts. proof_graph.h says why.
//
// MiniSat's conflict analysis leaves out all that is at level 0. So the variables of the kept level are told
// to be there, though they stay where they are on the trail.
#include "sat/cdcl.h"

namespace circlet {
namespace {

constexpr int kConflictsOfHardCall = 300;
constexpr int kManyAssumptions = 30;  // in a learnt clause
constexpr size_t kMostProofWords = 16'000'000;

}  // namespace

// After an analysis that kept the assumptions.
void Cdcl::considerProof(const Minisat::vec<Minisat::Lit>& learnt) {
  int assumptions = 0;
  for (int index = 0; index < learnt.size(); ++index)
    assumptions += level(var(learnt[index])) == kKeptLevel ? 1 : 0;
  recentAssumptions_ += (assumptions - recentAssumptions_) / 64;
  if (conflicts - conflictsBeforeCall_ > kConflictsOfHardCall && recentAssumptions_ > kManyAssumptions) {
    proof_.emplace();
    disguisedEnd_ = trail_lim[0];
  }
}

void Cdcl::disguiseKeptLevel() {
  for (; disguisedEnd_ < trail_lim[kKeptLevel]; ++disguisedEnd_) {
    vardata[var(trail[disguisedEnd_])].level = 0;
    disguised_[var(trail[disguisedEnd_])] = 1;
  }
  if (proof_->words() > kMostProofWords) proof_->flatten(nVars());
}

// Retraces the analysis: from the conflict, back to the literals of the learnt clause.
void Cdcl::notePremises(CRef conflict, const Minisat::vec<Minisat::Lit>& learnt) {
  for (int index = 0; index < learnt.size(); ++index) blame(fromMinisat(learnt[index]));
  blame(ca[conflict]);
  proof_->restOn(conflict);
  for (size_t next = learnt.size(); next < blamed_.size(); ++next) {
    const Lit lit = blamed_[next];
    if (disguised_[lit.var()] != 0) {
      proof_->restOn(lit);
      continue;
    }
    const CRef cause = reason(lit.var());
    assert(cause != CRef_Undef && "each decision that matters is in the learnt clause");
    for (int index = 1; index < ca[cause].size(); ++index) blame(fromMinisat(ca[cause][index]));
    if (ca[cause].learnt()) proof_->restOn(cause);
  }
  work_.charge(3 * sizeOf(blamed_));
  clearBlame();
}

// After backtracking to level 0.
void Cdcl::dropProof() {
  std::fill(disguised_.begin(), disguised_.end(), 0);
  int kept = 0;
  for (int index = 0; index < learnts.size(); ++index) {
    if (proof_->has(learnts[index])) {
      removeClause(learnts[index]);
    } else {
      learnts[kept++] = learnts[index];
    }
  }
  work_.charge(10 * static_cast<int64_t>(learnts.size()) + nVars() / 16);
  learnts.shrink(learnts.size() - kept);
  proof_.reset();
}

}  // namespace circlet
