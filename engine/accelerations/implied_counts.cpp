#include "accelerations/implied_counts.h"

#include <algorithm>

#include "work/shares.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int kMostConstraints = 200'000;
constexpr int kMostCountedMembers = 200'000;

bool hasCounts(const ConstraintList& theory) {
  for (const Constraint constraint : theory) {
    if (constraint.bound > 1) return true;
  }
  return false;
}

// 0 if even all are not enough: the solver will find that there is no model.
int fewestNeeded(Inequality sum) {
  stableSort(sum.terms.begin(), sum.terms.end(), [](Summand a, Summand b) { return a.factor > b.factor; });
  int needed = 0;
  for (; sum.bound > 0 && needed < sizeOf(sum.terms); ++needed) sum.bound -= sum.terms[needed].factor;
  return sum.bound > 0 ? 0 : needed;
}

}  // namespace

Task<> ImpliedCounts::begin(const Objective& objective) {
  if (problem_.theory.size() > kMostConstraints) co_return;
  isMember_.resize(2 * static_cast<size_t>(problem_.variableCount));
  for (const Lit lit : problem_.objective)
    isMember_[lit.index()] = objective.tierOf(lit) == 0 && objective.weightLeft(lit) > 0;

  Relaxation& relaxation = relaxation_.emplace(work_);
  for (Var var = 0; var < problem_.variableCount; ++var) {
    const Lit lit = Lit::of(var);
    relaxation.addVariable((isMember_[lit.index()] ? 1 : 0) - (isMember_[(~lit).index()] ? 1 : 0));
  }
  // The pairs come first, since without a group among them a theory of clauses has nothing to count.
  for (const bool pairs : {true, false}) {
    for (const Constraint constraint : problem_.theory) {
      if ((constraint.lits.size() == 2) == pairs) relaxation.add(constraint);
      co_await work_.pause();
    }
    relaxation.finishAdding();
    if (relaxation.hasLargeGroup() || hasCounts(problem_.theory)) continue;
    abandon();
    co_return;
  }
  co_await goOn(shares::kFirstImpliedCounts);
}

Task<> ImpliedCounts::goOn(int64_t budget) {
  Simplex::State state = Simplex::State::Working;
  for (const int64_t end = work_.spent() + budget; state == Simplex::State::Working;) {
    if (work_.spent() >= end) co_return;
    state = relaxation_->simplex().step();
    co_await work_.pause();
  }
  if (state == Simplex::State::Optimal) sums_ = relaxation_->costBounds();
  for (Inequality& sum : sums_) keepMembers(sum, nullptr);
  std::erase_if(sums_, [](const Inequality& sum) { return fewestNeeded(sum) < 2; });
  abandon();
}

// With unequal weights the lightest are paid off first, and the sum still says something of the others.
void ImpliedCounts::relaxFound(Objective& objective, Solver& solver) {
  for (Inequality& sum : std::exchange(sums_, {})) {
    for (const Constraint constraint : sum.asConstraints()) solver.add(constraint);
    for (int counted = 0; counted < kMostCountedMembers; counted += sizeOf(sum.terms)) {
      keepMembers(sum, &objective);
      const int needed = fewestNeeded(sum);
      if (needed == 0) break;
      Lits members;
      for (const Summand term : sum.terms) members.push_back(term.lit);
      objective.relax(members, needed);
    }
  }
}

// The terms that go are taken to be true.
void ImpliedCounts::keepMembers(Inequality& sum, const Objective* unpaidIn) const {
  std::erase_if(sum.terms, [&](Summand term) {
    if (isMember_[term.lit.index()] && (unpaidIn == nullptr || unpaidIn->weightLeft(term.lit) > 0))
      return false;
    sum.bound -= term.factor;
    return true;
  });
}

}  // namespace circlet
