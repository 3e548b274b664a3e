#include "sat/counters.h"

#include <algorithm>
#include <cassert>

namespace circlet {

int Counters::add(LitSpan inputs) {
  assert(trail_.currentLevel() == 0);
  Counter counter;
  for (const Lit input : inputs) {
    if (trail_.isTrue(input)) ++counter.factCount;
    if (!trail_.isUnassigned(input)) continue;
    counter.inputs.push_back(input);
    watch(input, {sizeOf(counters_), true});
  }
  counters_.push_back(std::move(counter));
  trail_.work().charge(10 * static_cast<int64_t>(inputs.size()));
  return sizeOf(counters_) - 1;
}

bool Counters::addLimit(int counterIndex, int bound, Lit escape) {
  assert(trail_.currentLevel() == 0);
  Counter& counter = counters_[counterIndex];
  bound -= counter.factCount;
  if (bound >= sizeOf(counter.inputs)) return true;
  if (bound < 0) {
    if (escape.exists() && trail_.isUnassigned(escape)) trail_.imply(escape, CRef_Undef);
    return escape.exists() && trail_.isTrue(escape);
  }
  const auto above = std::find_if(counter.limits.begin(), counter.limits.end(),
                                  [&](const Limit& limit) { return limit.bound > bound; });
  counter.limits.insert(above, {bound, escape});
  if (escape.exists()) watch(~escape, {counterIndex, false});
  return enforce(counter) == CRef_Undef;
}

void Counters::watch(Lit lit, Watch watch) {
  if (listOf(lit) == 0) {
    listOf_.resize(2 * static_cast<size_t>(trail_.nVars()));
    listOf_[lit.index()] = sizeOf(watches_);
    watches_.emplace_back();
  }
  watches_[listOf(lit)].push_back(watch);
}

CRef Counters::propagate() {
  while (head_ < trail_.size()) {
    const Lit lit = trail_[head_++];
    const int list = listOf(lit);
    if (list == 0) continue;
    // Count everywhere first: backtrack() must find the literal in every counter, even after a conflict.
    for (const Watch watch : watches_[list]) {
      if (watch.counted) counters_[watch.counter].trueInputs.push_back(lit);
    }
    for (const Watch watch : watches_[list]) {
      const CRef conflict = enforce(counters_[watch.counter]);
      if (conflict != CRef_Undef) return conflict;
    }
  }
  return CRef_Undef;
}

CRef Counters::enforce(Counter& counter) {
  const int count = sizeOf(counter.trueInputs);
  for (Limit& limit : counter.limits) {
    if (limit.bound > count) break;
    const bool binding = !limit.escape.exists() || trail_.isFalse(limit.escape);
    if (count > limit.bound) {
      if (binding) return explain(limit.conflict, counter, limit, limit.bound + 1);
      if (trail_.isUnassigned(limit.escape))
        trail_.imply(limit.escape, explain(limit.reason, counter, limit, limit.bound + 1));
    } else if (binding) {
      const CRef cause = explain(limit.reason, counter, limit, limit.bound);
      for (const Lit input : counter.inputs) {
        if (trail_.isUnassigned(input)) trail_.imply(~input, cause);
      }
      trail_.work().charge(sizeOf(counter.inputs) / 4);
    }
  }
  return CRef_Undef;
}

// Writes a clause of the escape and the negations of the latest `inputCount` true inputs. When that is one
// input short of breaking the limit, the first slot is spare and stands for the input being made false.
CRef Counters::explain(CRef& scratch, const Counter& counter, const Limit& limit, int inputCount) {
  const int size = limit.bound + 1 + (limit.escape.exists() ? 1 : 0);
  if (scratch == CRef_Undef) scratch = trail_.allocate(Lits(size, counter.inputs[0]));
  Minisat::Clause& clause = trail_.clauseAt(scratch);
  int slot = size;
  for (const Lit input : LitSpan(counter.trueInputs).last(inputCount)) clause[--slot] = toMinisat(~input);
  if (limit.escape.exists()) clause[--slot] = toMinisat(limit.escape);
  trail_.work().charge(size / 2);
  return scratch;
}

void Counters::backtrack(int trailSize) {
  while (head_ > trailSize) {
    const int list = listOf(trail_[--head_]);
    if (list == 0) continue;
    for (const Watch watch : watches_[list]) {
      assert(!watch.counted || counters_[watch.counter].trueInputs.back() == trail_[head_]);
      if (watch.counted) counters_[watch.counter].trueInputs.pop_back();
    }
  }
}

void Counters::relocateClauses(Minisat::ClauseAllocator& to) {
  for (Counter& counter : counters_) {
    for (Limit& limit : counter.limits) {
      if (limit.reason != CRef_Undef) trail_.relocate(limit.reason, to);
      if (limit.conflict != CRef_Undef) trail_.relocate(limit.conflict, to);
    }
  }
}

// All limits of a counter in one: each escape lets the count go on to the next limit.
void Counters::addInequalities(Relaxation& relaxation) {
  for (Counter& counter : counters_) {
    const std::vector<Limit>& limits = counter.limits;
    if (std::exchange(counter.limitsRelaxed, sizeOf(limits)) == sizeOf(limits)) continue;
    Inequality inequality{.bound = sizeOf(counter.inputs) - limits[0].bound};
    for (const Lit input : counter.inputs) inequality.terms.push_back({~input, 1});
    for (auto limit = limits.begin(); limit != limits.end() && limit->escape.exists(); ++limit) {
      const int next = limit + 1 == limits.end() ? sizeOf(counter.inputs) : (limit + 1)->bound;
      if (next > limit->bound) inequality.terms.push_back({limit->escape, next - limit->bound});
    }
    relaxation.add(std::move(inequality));
  }
}

}  // namespace circlet
