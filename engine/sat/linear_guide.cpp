// Counting: a search that keeps meeting conflicts consults the linear relaxation of its constraints.
//
// It starts again from the assumptions, and asks before each decision. If the relaxation has no point, a sum
// of constraints shows why, and is learnt. If it has one, the decisions follow that point. Consulting is paid
// for by a share of the work on conflicts, and the share follows how much it has helped.
#include <algorithm>

#include "sat/cdcl.h"

namespace circlet {
namespace {

// A call with fewer conflicts is easy, and neither earns credit nor spends it.
constexpr int kEasyConflicts = 12;
constexpr int kLeastShare = 64;  // as divisors
constexpr int kShareWithoutVerdict = 4;
constexpr int kMostShare = 2;
// Blocking clauses can be legion, and they come after the theory's.
constexpr int kMostClauses = 100'000;
constexpr int64_t kLongestConsulting = 20'000'000;
constexpr int kMostLearntSums = 32;
// A refutation after so few decisions spares the search a large part of its work.
constexpr int kShallow = 3;

}  // namespace

void Cdcl::earnCredit() {
  Counting& state = counting_;
  // Another search may have had a turn meanwhile.
  const int64_t earned = std::min<int64_t>(work_.spent() - std::exchange(state.lastConflictAt, work_.spent()),
                                           20'000 + 10 * static_cast<int64_t>(nVars()));
  if (++state.callConflicts <= kEasyConflicts || state.consulting) return;
  if (state.relaxation && !state.hasCounts && !state.relaxation->hasLargeGroup()) return;
  state.credit += earned / state.share;
  const int64_t size = nVars() + static_cast<int64_t>(std::min(clauses.size(), kMostClauses));
  // Without counts, the first look is only for groups, and is rarely of use.
  const int64_t least = state.hasCounts || state.relaxation ? 10'000 + 20 * size : 200'000 + 200 * size;
  if (state.credit < std::max(least, state.wanted)) return;
  extendRelaxation();
  state.consulting = state.hasCounts || state.relaxation->hasLargeGroup();
  state.share = std::max(state.share, std::min(kShareWithoutVerdict, 2 * state.share));
  state.pointFound = false;
  state.opening = state.credit;
  if (state.consulting) backtrack(assumptionLevels());
}

void Cdcl::extendRelaxation() {
  Counting& state = counting_;
  if (!state.relaxation) state.relaxation.emplace(work_);
  Relaxation& relaxation = *state.relaxation;
  while (relaxation.simplex().variableCount() < nVars()) relaxation.addVariable(0);
  Lits lits;
  for (; state.clausesTaken < std::min(clauses.size(), kMostClauses); ++state.clausesTaken) {
    const Minisat::Clause& clause = ca[clauses[state.clausesTaken]];
    lits.clear();
    for (int index = 0; index < clause.size(); ++index) lits.push_back(fromMinisat(clause[index]));
    relaxation.add(Constraint{lits});
  }
  for (Counter& counter : counters_) {
    if (std::exchange(counter.limitsTaken, sizeOf(counter.limits)) < sizeOf(counter.limits))
      relaxation.add(inequalityOf(counter));
  }
  for (Sum& sum : sums_) {
    if (!std::exchange(sum.taken, true)) relaxation.add(inequalityOf(sum));
  }
  relaxation.finishAdding();
}

// All limits in one: each escape lets the count go on to the next limit.
Inequality Cdcl::inequalityOf(const Counter& counter) {
  Inequality inequality{.bound = sizeOf(counter.inputs) - counter.limits[0].bound};
  for (const Lit input : counter.inputs) inequality.terms.push_back({~input, 1});
  for (auto limit = counter.limits.begin(); limit != counter.limits.end() && limit->escape.exists();
       ++limit) {
    const int next = limit + 1 == counter.limits.end() ? sizeOf(counter.inputs) : (limit + 1)->bound;
    if (next > limit->bound) inequality.terms.push_back({limit->escape, next - limit->bound});
  }
  return inequality;
}

Inequality Cdcl::inequalityOf(const Sum& sum) {
  Inequality inequality{.bound = -sum.slack};
  for (const SumInput input : sum.trueInputs) inequality.bound -= input.weight;
  for (const SumInput input : sum.inputs) {
    inequality.terms.push_back({~input.lit, input.weight});
    inequality.bound += input.weight;
  }
  if (sum.escape.exists() && inequality.bound > 0) inequality.terms.push_back({sum.escape, inequality.bound});
  return inequality;
}

// One pivot, so that the search can pause between any two.
void Cdcl::consult() {
  Counting& state = counting_;
  Simplex& simplex = state.relaxation->simplex();
  const int64_t before = work_.spent();
  if (std::exchange(state.node, Counting::Node::Open) == Counting::Node::New) {
    simplex.setRanges([&](Var var) {
      return isUnassigned(Lit::of(var)) ? std::nullopt : std::optional(isTrue(Lit::of(var)));
    });
  }
  const Simplex::State outcome = simplex.step();
  if (outcome == Simplex::State::Optimal) {
    state.node = Counting::Node::Feasible;
    if (!std::exchange(state.pointFound, true)) state.share = std::min(kLeastShare, 2 * state.share);
  } else if (outcome == Simplex::State::Infeasible) {
    learnRefutation();
  }
  state.credit -= work_.spent() - before;
  if (state.credit > 0) return;
  // Next time it may get to the end.
  state.consulting = false;
  state.wanted = std::min(kLongestConsulting, 2 * state.opening);
}

// The variable that the point leaves most in doubt, or else the most active one, at the nearer of its values.
Lit Cdcl::followPoint() {
  const Simplex& simplex = counting_.relaxation->simplex();
  const Var doubtful = simplex.mostFractional();
  const Lit next = doubtful >= 0 && decision[doubtful] != 0 && isUnassigned(Lit::of(doubtful))
                       ? Lit::of(doubtful)
                       : fromMinisat(pickBranchLit());
  if (!next.exists() || next.var() >= simplex.variableCount()) return next;
  return Lit::of(next.var(), simplex.valueOf(next.var()) > 0.5);
}

void Cdcl::rewardConsulting() {
  counting_.share = kMostShare;
  counting_.credit = counting_.opening;
}

void Cdcl::learnRefutation() {
  Counting& state = counting_;
  const std::optional<Inequality> sum = state.relaxation->refutation();
  Weight reachable = 0;
  for (const Summand term : sum ? sum->terms : std::vector<Summand>())
    reachable += isFalse(term.lit) ? 0 : term.factor;
  if (!sum || reachable >= sum->bound) {
    state.relaxation->simplex().startAfresh();
    state.node = Counting::Node::Feasible;
    return;
  }
  if (decisionLevel() <= assumptionLevels() + kShallow) rewardConsulting();
  for (const Constraint constraint : sum->asConstraints()) {
    if (sizeOf(state.learntSums) < kMostLearntSums) {
      state.learntSums.push_back(sizeOf(sums_));
    } else {
      std::rotate(state.learntSums.begin(), state.learntSums.begin() + 1, state.learntSums.end());
    }
    setSum(state.learntSums.back(), constraint);
    sums_[state.learntSums.back()].taken = true;
  }
}

}  // namespace circlet
