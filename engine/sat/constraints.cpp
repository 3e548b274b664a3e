// Adding constraints and taking them away, at any time.
#include <algorithm>

#include "logic/hash.h"
#include "sat/cdcl.h"

namespace circlet {
namespace {

constexpr uint32_t kReplaceableMark = 3;
constexpr int kLongClause = 2000;

}  // namespace

// Unlike MiniSat's addClause, this works at any level and undoes only as much of the trail as it must.
void Cdcl::insertClause(LitSpan clause) {
  work_.charge(10 + 2 * sizeOf(clause));
  clause_.clear();
  bool needless = false;
  for (const Lit lit : clause) {
    const char sign = lit.positive() ? 1 : 2;
    if (!isUnassigned(lit) && levelOf(lit.var()) == 0) {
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

  // MiniSat looks for a new watch from the start of a clause. If its literals became false in their order, a
  // long one would take quadratic time.
  for (int index = clause_.size() - 1; clause_.size() > kLongClause && index > 0; --index)
    std::swap(clause_[index], clause_[static_cast<int>(scramble(index) % (index + 1))]);
  const auto falseSince = [&](Minisat::Lit lit) {
    return isFalse(fromMinisat(lit)) ? levelOf(var(lit)) : INT32_MAX;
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
  } else if (!isTrue(fromMinisat(clause_[0])) || levelOf(var(clause_[0])) > second) {
    backtrack(second);
    uncheckedEnqueue(clause_[0], added);
  }
}

void Cdcl::insertReplaceable(LitSpan clause) {
  const int before = clauses.size();
  insertClause(clause);
  if (clauses.size() > before) ca[clauses.last()].mark(kReplaceableMark);
}

void Cdcl::dropReplaceable() {
  backtrack(0);
  const auto isReplaceable = [&](CRef clause) { return ca[clause].mark() == kReplaceableMark; };
  for (int index = clauses.size() - 1; index >= 0; --index) {
    if (isReplaceable(clauses[index])) guide_.noteRemoval(index);
  }
  int kept = 0;
  for (int index = 0; index < clauses.size(); ++index) {
    if (isReplaceable(clauses[index])) {
      removeClause(clauses[index]);
    } else {
      clauses[kept++] = clauses[index];
    }
  }
  work_.charge(3 * static_cast<int64_t>(clauses.size()));
  clauses.shrink(clauses.size() - kept);
  checkGarbage();
}

// Loops come first and are propagated last.
void Cdcl::enlist(Propagator& propagator) {
  backtrack(0);
  if (std::find(propagators_.begin(), propagators_.end(), &propagator) == propagators_.end())
    propagators_.insert(propagators_.end() - (foundations_ && !propagators_.empty() ? 1 : 0), &propagator);
}

int Cdcl::addCounter(LitSpan inputs) {
  enlist(counters_);
  return counters_.add(inputs);
}

void Cdcl::addLimit(int counter, int bound, Lit escape) {
  backtrack(0);
  ok &= counters_.addLimit(counter, bound, escape);
}

void Cdcl::addSum(const Constraint& constraint) {
  enlist(sums_);
  ok &= sums_.add(constraint);
}

void Cdcl::dropEscapedSums() {
  backtrack(0);
  sums_.dropEscaped();
}

void Cdcl::addLoops(const Loops& loops) {
  assert(propagators_.empty());
  enlist(foundations_.emplace(loops, *this));
  if (loops.hasHeadCycles()) unfounded_ = std::make_unique<UnfoundedCheck>(loops.headCycles(), *this);
}

// Collecting goes over all variables and clauses, so it waits until that is little beside the garbage.
bool Cdcl::explanationsPileUp() const {
  return ca.wasted() > ca.size() / 2 + 4 * static_cast<uint32_t>(nVars()) + 50'000;
}

// Explanations are in none of MiniSat's lists. Moving them first also makes it update the reasons.
void Cdcl::garbageCollect() {
  Minisat::ClauseAllocator to(ca.size() - ca.wasted());
  for (Propagator* const propagator : propagators_) propagator->relocateClauses(to);
  for (Explanation& explanation : explanations_) ca.reloc(explanation.clause, to);
  relocAll(to);
  if (proof_) proof_->followMoves(ca);
  to.moveTo(ca);
}

}  // namespace circlet
