// Native cardinality constraints: a counter of true inputs, run after clause propagation.
//
// MiniSat's analysis wants a clause as the reason for each implied literal, but never reads its first
// literal. So all that one limit implies can share one scratch clause: a spare first slot, then the causes.
// A limit fires at most once on a trail, so its scratch clause is simply overwritten the next time.
#include <algorithm>

#include "sat/cdcl.h"

namespace circlet {

using Minisat::CRef_Undef;

int Cdcl::addCounter(LitSpan inputs) {
  backtrack(0);
  Counter counter;
  for (const Lit input : inputs) {
    if (isTrue(input)) ++counter.factCount;
    if (!isUnassigned(input)) continue;
    counter.inputs.push_back(input);
    watchCounter(input, {sizeOf(counters_), true});
  }
  counters_.push_back(std::move(counter));
  work_.charge(10 * static_cast<int64_t>(inputs.size()));
  return sizeOf(counters_) - 1;
}

void Cdcl::addLimit(int counterIndex, int bound, Lit escape) {
  backtrack(0);
  Counter& counter = counters_[counterIndex];
  bound -= counter.factCount;
  if (bound >= sizeOf(counter.inputs)) return;
  if (bound < 0) {
    insertClause(LitSpan(&escape, escape.exists() ? 1 : 0));
    return;
  }
  const auto above = std::find_if(counter.limits.begin(), counter.limits.end(),
                                  [&](const Limit& limit) { return limit.bound > bound; });
  counter.limits.insert(above, {bound, escape});
  if (escape.exists()) watchCounter(~escape, {counterIndex, false});
  if (enforce(counter) != CRef_Undef) ok = false;
}

void Cdcl::watchCounter(Lit lit, CounterWatch watch) {
  if (watchListOf_[lit.index()] == 0) {
    watchListOf_[lit.index()] = sizeOf(counterWatches_);
    counterWatches_.emplace_back();
  }
  counterWatches_[watchListOf_[lit.index()]].push_back(watch);
}

Minisat::CRef Cdcl::propagateCounters() {
  while (counterHead_ < trail.size()) {
    const Lit lit = fromMinisat(trail[counterHead_++]);
    const int list = watchListOf_[lit.index()];
    if (list == 0) continue;
    // Count everywhere first: uncount() must find the literal in every counter, even after a conflict.
    for (const CounterWatch watch : counterWatches_[list]) {
      if (watch.counted) counters_[watch.counter].trueInputs.push_back(lit);
    }
    for (const CounterWatch watch : counterWatches_[list]) {
      const CRef conflictClause = enforce(counters_[watch.counter]);
      if (conflictClause != CRef_Undef) return conflictClause;
    }
  }
  return CRef_Undef;
}

Minisat::CRef Cdcl::enforce(Counter& counter) {
  const int count = sizeOf(counter.trueInputs);
  for (Limit& limit : counter.limits) {
    if (limit.bound > count) break;
    const bool binding = !limit.escape.exists() || isFalse(limit.escape);
    if (count > limit.bound) {
      if (binding) return explain(limit.conflict, counter, limit, limit.bound + 1);
      if (isUnassigned(limit.escape)) {
        uncheckedEnqueue(toMinisat(limit.escape), explain(limit.reason, counter, limit, limit.bound + 1));
      }
    } else if (binding) {
      const CRef cause = explain(limit.reason, counter, limit, limit.bound);
      for (const Lit input : counter.inputs) {
        if (isUnassigned(input)) uncheckedEnqueue(toMinisat(~input), cause);
      }
      work_.charge(sizeOf(counter.inputs) / 4);
    }
  }
  return CRef_Undef;
}

// Writes a clause of the escape and the negations of the latest `inputCount` true inputs. When that is one
// input short of breaking the limit, the first slot is spare and stands for the input being made false.
Minisat::CRef Cdcl::explain(CRef& scratch, const Counter& counter, const Limit& limit, int inputCount) {
  const int size = limit.bound + 1 + (limit.escape.exists() ? 1 : 0);
  if (scratch == CRef_Undef) {
    scratch = ca.alloc(Minisat::vec<Minisat::Lit>(size, toMinisat(counter.inputs[0])), false);
  }
  Minisat::Clause& clause = ca[scratch];
  int slot = size;
  for (const Lit input : LitSpan(counter.trueInputs).last(inputCount)) clause[--slot] = toMinisat(~input);
  if (limit.escape.exists()) clause[--slot] = toMinisat(limit.escape);
  work_.charge(size / 2);
  return scratch;
}

void Cdcl::uncount(int trailSize) {
  if (counters_.empty()) counterHead_ = std::min(counterHead_, trailSize);
  while (counterHead_ > trailSize) {
    const int list = watchListOf_[Minisat::toInt(trail[--counterHead_])];
    if (list == 0) continue;
    for (const CounterWatch watch : counterWatches_[list]) {
      if (watch.counted) counters_[watch.counter].trueInputs.pop_back();
    }
  }
}

// Scratch clauses are in none of MiniSat's lists. Moving them first also makes it update the reasons.
void Cdcl::garbageCollect() {
  Minisat::ClauseAllocator to(ca.size() - ca.wasted());
  for (Counter& counter : counters_) {
    for (Limit& limit : counter.limits) {
      if (limit.reason != CRef_Undef) ca.reloc(limit.reason, to);
      if (limit.conflict != CRef_Undef) ca.reloc(limit.conflict, to);
    }
  }
  for (SumReason& reason : sumReasons_) ca.reloc(reason.clause, to);
  relocAll(to);
  to.moveTo(ca);
}

}  // namespace circlet
