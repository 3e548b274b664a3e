#include "sat/weighted_sums.h"

#include <algorithm>
#include <cassert>

#include "work/stable_sort.h"

namespace circlet {

bool WeightedSums::set(int place, const Constraint& constraint) {
  assert(trail_.currentLevel() == 0);
  watches_.resize(2 * static_cast<size_t>(trail_.nVars()));
  if (place == sizeOf(sums_)) sums_.emplace_back();
  assert(!sums_[place].escape.exists() && "its watch would be left behind");
  for (const Input input : sums_[place].inputs)
    std::erase_if(watches_[input.lit.index()], [&](Watch watch) { return watch.sum == place; });
  Sum sum{.slack = constraint.totalWeight() - constraint.bound, .escape = constraint.escape};
  for (int index = 0; index < sizeOf(constraint.lits); ++index) {
    const Input input{~constraint.lits[index], constraint.weightAt(index)};
    if (trail_.isTrue(input.lit)) sum.slack -= input.weight;
    if (!trail_.isUnassigned(input.lit)) continue;
    sum.inputs.push_back(input);
    watches_[input.lit.index()].push_back({place, input.weight});
  }
  stableSort(sum.inputs.begin(), sum.inputs.end(), [](Input a, Input b) { return a.weight > b.weight; });
  if (sum.escape.exists()) watches_[(~sum.escape).index()].push_back({place, 0});
  trail_.work().charge(20 * static_cast<int64_t>(constraint.lits.size()));
  sums_[place] = std::move(sum);
  return enforce(sums_[place], 0) == CRef_Undef;
}

bool WeightedSums::learn(const Constraint& constraint) {
  constexpr int kMostLearnt = 32;
  if (sizeOf(learnt_) < kMostLearnt) {
    learnt_.push_back(sizeOf(sums_));
  } else {
    std::rotate(learnt_.begin(), learnt_.begin() + 1, learnt_.end());
  }
  const bool consistent = set(learnt_.back(), constraint);
  sums_[learnt_.back()].relaxed = true;
  return consistent;
}

void WeightedSums::dropEscaped() {
  assert(trail_.currentLevel() == 0);
  for (std::vector<Watch>& list : watches_) {
    std::erase_if(list, [&](Watch watch) {
      return sums_[watch.sum].escape.exists() && trail_.isTrue(sums_[watch.sum].escape);
    });
  }
  trail_.work().charge(sizeOf(watches_) / 2);
}

CRef WeightedSums::propagate() {
  while (head_ < trail_.size()) {
    const Lit lit = trail_[head_++];
    if (lit.index() >= sizeOf(watches_)) continue;
    // Load everywhere first: backtrack() must find the literal in every sum, even after a conflict.
    for (const Watch watch : watches_[lit.index()]) {
      sums_[watch.sum].slack -= watch.weight;
      if (watch.weight > 0) sums_[watch.sum].trueInputs.push_back({lit, watch.weight});
    }
    for (const Watch watch : watches_[lit.index()]) {
      const CRef conflict = enforce(sums_[watch.sum], watch.weight);
      if (conflict != CRef_Undef) return conflict;
    }
  }
  return CRef_Undef;
}

// After an input of weight `loaded` has become true, or else with 0.
CRef WeightedSums::enforce(const Sum& sum, Weight loaded) {
  trail_.work().charge(1);
  const bool binding = !sum.escape.exists() || trail_.isFalse(sum.escape);
  if (sum.slack < 0) {
    if (binding) return explain(sum, -sum.slack - 1, Lit());
    if (trail_.isUnassigned(sum.escape)) trail_.imply(sum.escape, explain(sum, -sum.slack - 1, Lit()));
  } else if (binding) {
    const auto fitting = std::partition_point(sum.inputs.begin(), sum.inputs.end(),
                                              [&](Input input) { return input.weight > sum.slack; });
    // Those that did not fit before have been seen to.
    const auto fitted = std::partition_point(sum.inputs.begin(), fitting, [&](Input input) {
      return loaded > 0 && input.weight > sum.slack + loaded;
    });
    trail_.work().charge((fitting - fitted) / 4);
    // The lightest comes first, because its reason serves the heavier ones too.
    CRef cause = CRef_Undef;
    for (auto input = std::make_reverse_iterator(fitting); input != std::make_reverse_iterator(fitted);
         ++input) {
      if (!trail_.isUnassigned(input->lit)) continue;
      if (cause == CRef_Undef) cause = explain(sum, input->weight - sum.slack - 1, ~input->lit);
      trail_.imply(~input->lit, cause);
    }
  }
  return CRef_Undef;
}

// A clause of `implied`, the escape, and the negated true inputs, less some that together weigh `spare` at
// most.
CRef WeightedSums::explain(const Sum& sum, Weight spare, Lit implied) {
  assert(spare >= 0);
  clause_.clear();
  if (implied.exists()) clause_.push_back(implied);
  if (sum.escape.exists()) clause_.push_back(sum.escape);
  for (const Input input : sum.trueInputs) {
    if (input.weight <= spare && trail_.levelOf(input.lit.var()) > 0) {
      spare -= input.weight;
    } else {
      clause_.push_back(~input.lit);
    }
  }
  trail_.work().charge(5 + sizeOf(sum.trueInputs));
  return trail_.explanation(clause_);
}

void WeightedSums::backtrack(int trailSize) {
  while (head_ > trailSize) {
    const int index = trail_[--head_].index();
    if (index >= sizeOf(watches_)) continue;
    for (const Watch watch : watches_[index]) {
      sums_[watch.sum].slack += watch.weight;
      if (watch.weight > 0) sums_[watch.sum].trueInputs.pop_back();
    }
  }
}

void WeightedSums::addInequalities(Relaxation& relaxation) {
  for (Sum& sum : sums_) {
    if (std::exchange(sum.relaxed, true)) continue;
    Inequality inequality{.bound = -sum.slack};
    for (const Input input : sum.trueInputs) inequality.bound -= input.weight;
    for (const Input input : sum.inputs) {
      inequality.terms.push_back({~input.lit, input.weight});
      inequality.bound += input.weight;
    }
    if (sum.escape.exists() && inequality.bound > 0)
      inequality.terms.push_back({sum.escape, inequality.bound});
    relaxation.add(std::move(inequality));
  }
}

}  // namespace circlet
