// When to restart and which learnt clauses to forget, both by glue: the number of decision levels in a
// clause. Length would mislead here, because a good clause may carry hundreds of assumptions from one level.
#include <algorithm>

#include "sat/cdcl.h"

#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int kLastingGlue = 3;
constexpr uint32_t kLastingMark = 2;  // MiniSat uses mark 1, for deleted clauses
constexpr int kLeastRestartInterval = 20;
constexpr double kRestartMargin = 1.1;
constexpr int kForgettingIntervalGrowth = 100;

}  // namespace

int Cdcl::glueOf(const Minisat::vec<Minisat::Lit>& clause) {
  levelStamps_.resize(std::max(sizeOf(levelStamps_), decisionLevel() + 1));
  int glue = 0;
  for (int index = 0; index < clause.size(); ++index) {
    uint64_t& stamp = levelStamps_[level(var(clause[index]))];
    if (stamp != conflicts) ++glue;
    stamp = conflicts;
  }
  return glue;
}

CRef Cdcl::keepWithGlue(const Minisat::vec<Minisat::Lit>& clause, int glue) {
  ++conflictsSinceRestart_;
  recentGlue_ += (glue - recentGlue_) / static_cast<double>(std::min<uint64_t>(conflicts, 32));
  usualGlue_ += (glue - usualGlue_) / static_cast<double>(std::min<uint64_t>(conflicts, 8192));
  if (clause.size() == 1) return CRef_Undef;
  const CRef learnt = ca.alloc(clause, true);
  if (glue <= kLastingGlue) ca[learnt].mark(kLastingMark);
  return keepLearnt(learnt);
}

bool Cdcl::restartDue() const {
  return conflictsSinceRestart_ >= kLeastRestartInterval && recentGlue_ > kRestartMargin * usualGlue_;
}

// Forgets the less active half. A clause of low glue is spared once.
void Cdcl::forgetLearnts() {
  nextForgetting_ =
      conflicts + kForgettingInterval + static_cast<uint64_t>(kForgettingIntervalGrowth) * ++forgettings_;
  CRef* const begin = learnts;
  stableSort(begin, begin + learnts.size(),
             [&](CRef a, CRef b) { return ca[a].activity() < ca[b].activity(); });
  int kept = 0;
  for (int index = 0; index < learnts.size(); ++index) {
    Minisat::Clause& clause = ca[learnts[index]];
    if (index >= learnts.size() / 2 || clause.size() == 2 || locked(clause)) {
      learnts[kept++] = learnts[index];
    } else if (clause.mark() == kLastingMark) {
      clause.mark(0);
      learnts[kept++] = learnts[index];
    } else {
      if (proof_) proof_->forget(learnts[index]);
      removeClause(learnts[index]);
    }
  }
  work_.charge(30 * static_cast<int64_t>(learnts.size()));
  learnts.shrink(learnts.size() - kept);
  mostLearntLiterals_ = std::max(mostLearntLiterals_, learnts_literals + learnts_literals / 8);
  checkGarbage();
}

}  // namespace circlet
