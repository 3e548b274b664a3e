// Native weighted sums, each kept as a load that its true inputs put on a capacity.
//
// An input that no longer fits is made false. Unlike a count, a sum can fire again and again along one trail,
// each time for other reasons. So each firing writes a reason of its own, which lasts until it is undone.
#include <algorithm>
#include <cassert>

#include "sat/cdcl.h"

#include "work/stable_sort.h"

namespace circlet {

using Minisat::CRef_Undef;

// A sum that is replaced must have no escape.
void Cdcl::setSum(int place, const Constraint& constraint) {
  backtrack(0);
  sumWatches_.resize(2 * static_cast<size_t>(nVars()));
  if (place == sizeOf(sums_)) sums_.emplace_back();
  for (const SumInput input : sums_[place].inputs)
    std::erase_if(sumWatches_[input.lit.index()], [&](SumWatch watch) { return watch.sum == place; });
  Sum sum{.slack = constraint.totalWeight() - constraint.bound, .escape = constraint.escape};
  for (int index = 0; index < sizeOf(constraint.lits); ++index) {
    const SumInput input{~constraint.lits[index], constraint.weightAt(index)};
    if (isTrue(input.lit)) sum.slack -= input.weight;
    if (!isUnassigned(input.lit)) continue;
    sum.inputs.push_back(input);
    sumWatches_[input.lit.index()].push_back({place, input.weight});
  }
  stableSort(sum.inputs.begin(), sum.inputs.end(),
             [](SumInput a, SumInput b) { return a.weight > b.weight; });
  if (sum.escape.exists()) sumWatches_[(~sum.escape).index()].push_back({place, 0});
  work_.charge(20 * static_cast<int64_t>(constraint.lits.size()));
  sums_[place] = std::move(sum);
  if (enforce(sums_[place], 0) != CRef_Undef) ok = false;
}

void Cdcl::dropEscapedSums() {
  backtrack(0);
  for (std::vector<SumWatch>& watchList : sumWatches_) {
    std::erase_if(watchList, [&](SumWatch watch) {
      return sums_[watch.sum].escape.exists() && isTrue(sums_[watch.sum].escape);
    });
  }
  work_.charge(sizeOf(sumWatches_) / 2);
}

Minisat::CRef Cdcl::propagateSums() {
  while (sumHead_ < trail.size()) {
    const Lit lit = fromMinisat(trail[sumHead_++]);
    if (lit.index() >= sizeOf(sumWatches_)) continue;
    // Load everywhere first: unload() must find the literal in every sum, even after a conflict.
    for (const SumWatch watch : sumWatches_[lit.index()]) {
      sums_[watch.sum].slack -= watch.weight;
      if (watch.weight > 0) sums_[watch.sum].trueInputs.push_back({lit, watch.weight});
    }
    for (const SumWatch watch : sumWatches_[lit.index()]) {
      const CRef conflictClause = enforce(sums_[watch.sum], watch.weight);
      if (conflictClause != CRef_Undef) return conflictClause;
    }
  }
  return CRef_Undef;
}

// After an input of weight `loaded` has become true, or else with 0.
Minisat::CRef Cdcl::enforce(const Sum& sum, Weight loaded) {
  work_.charge(1);
  const bool binding = !sum.escape.exists() || isFalse(sum.escape);
  if (sum.slack < 0) {
    if (binding) return explain(sum, -sum.slack - 1, Lit());
    if (isUnassigned(sum.escape))
      uncheckedEnqueue(toMinisat(sum.escape), explain(sum, -sum.slack - 1, Lit()));
  } else if (binding) {
    const auto fitting = std::partition_point(sum.inputs.begin(), sum.inputs.end(),
                                              [&](SumInput input) { return input.weight > sum.slack; });
    // Those that did not fit before have been seen to.
    const auto fitted = std::partition_point(sum.inputs.begin(), fitting, [&](SumInput input) {
      return loaded > 0 && input.weight > sum.slack + loaded;
    });
    work_.charge((fitting - fitted) / 4);
    // The lightest comes first, because its reason serves the heavier ones too.
    CRef cause = CRef_Undef;
    for (auto input = std::make_reverse_iterator(fitting); input != std::make_reverse_iterator(fitted);
         ++input) {
      if (!isUnassigned(input->lit)) continue;
      if (cause == CRef_Undef) cause = explain(sum, input->weight - sum.slack - 1, ~input->lit);
      uncheckedEnqueue(toMinisat(~input->lit), cause);
    }
  }
  return CRef_Undef;
}

// A clause of `implied`, the escape, and the negated true inputs, less some that together weigh `spare` at
// most.
Minisat::CRef Cdcl::explain(const Sum& sum, Weight spare, Lit implied) {
  assert(spare >= 0);
  clause_.clear();
  if (implied.exists()) clause_.push(toMinisat(implied));
  if (sum.escape.exists()) clause_.push(toMinisat(sum.escape));
  for (const SumInput input : sum.trueInputs) {
    if (input.weight <= spare && level(input.lit.var()) > 0) {
      spare -= input.weight;
    } else {
      clause_.push(toMinisat(~input.lit));
    }
  }
  work_.charge(5 + sizeOf(sum.trueInputs));
  // MiniSat keeps a clause's new place in its first literal when it moves it, so it must have one.
  if (clause_.size() == 0) clause_.push(Minisat::lit_Undef);
  return sumReasons_.emplace_back(SumReason{decisionLevel(), ca.alloc(clause_, false)}).clause;
}

void Cdcl::unload(int target) {
  while (sumHead_ > trail_lim[target]) {
    const int index = Minisat::toInt(trail[--sumHead_]);
    if (index >= sizeOf(sumWatches_)) continue;
    for (const SumWatch watch : sumWatches_[index]) {
      sums_[watch.sum].slack += watch.weight;
      if (watch.weight > 0) sums_[watch.sum].trueInputs.pop_back();
    }
  }
  for (; !sumReasons_.empty() && sumReasons_.back().level > target; sumReasons_.pop_back())
    ca.free(sumReasons_.back().clause);
}

// Collecting goes over all variables and clauses, so it waits until that is little beside the garbage.
bool Cdcl::sumReasonsPileUp() const {
  return !sums_.empty() && ca.wasted() > ca.size() / 2 + 4 * static_cast<uint32_t>(nVars()) + 50'000;
}

}  // namespace circlet
