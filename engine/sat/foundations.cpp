#include "sat/foundations.h"

#include <algorithm>
#include <cassert>

namespace circlet {

Foundations::Foundations(const Loops& loops, Trail& trail)
    : Propagator(trail),
      work_(trail.work()),
      edgesWith_(2 * static_cast<size_t>(trail.nVars())),
      gateOf_(trail.nVars(), kNoGate) {
  for (const Loops::Gate& given : loops.gates()) {
    const int index = sizeOf(gates_);
    Gate& gate = gates_.emplace_back(Gate{Lit::of(given.head), given.bound, -given.bound, sizeOf(edges_), 0});
    for (const Loops::Input input : given.inputs) {
      edgesWith_[input.lit.index()].push_back(sizeOf(edges_));
      edges_.push_back({input.lit, input.weight, input.gate, index});
      gate.spare += input.weight;
    }
    gate.end = sizeOf(edges_);
    gateOf_[given.head] = index;
    untried_.push_back(index);
  }
  work_.charge(10 * static_cast<int64_t>(edges_.size()));
}

CRef Foundations::propagate() {
  for (; head_ < trail_.size(); ++head_) {
    if (trail_[head_].var() >= sizeOf(gateOf_)) continue;
    for (const int edge : edgesWith_[(~trail_[head_]).index()]) {
      if (edges_[edge].founds) withdraw(edges_[edge].to);
    }
  }
  if (!findUnfounded()) return CRef_Undef;
  const auto trueHead =
      std::find_if(heads_.begin(), heads_.end(), [&](Lit head) { return trail_.isTrue(head); });
  clause_.assign(1, ~(trueHead != heads_.end() ? *trueHead : heads_[0]));
  for (const Lit lit : waysIn_) {
    if (trail_.levelOf(lit.var()) > 0 && lit != clause_[0]) clause_.push_back(lit);
  }
  if (trueHead != heads_.end()) return keepLoopClause(0);

  assert(trail_.currentLevel() == 0 || clause_.size() > 1);
  const CRef cause = trail_.currentLevel() == 0 ? CRef_Undef : keepLoopClause(1);
  for (const Lit head : heads_) trail_.imply(~head, cause);
  return CRef_Undef;
}

// The literals from `firstFalse` on are false. It watches the latest of them.
CRef Foundations::keepLoopClause(int firstFalse) {
  work_.charge(20 + 2 * sizeOf(clause_));
  if (clause_.size() == 1) return trail_.explanation(clause_);
  std::sort(clause_.begin() + firstFalse, clause_.end(), [&](Lit a, Lit b) {
    return std::pair(trail_.levelOf(a.var()), a.index()) > std::pair(trail_.levelOf(b.var()), b.index());
  });
  assert(trail_.levelOf(clause_[firstFalse].var()) == trail_.currentLevel());
  return trail_.learn(clause_);
}

void Foundations::backtrack(int trailSize) {
  for (int index = trailSize; index < trail_.size(); ++index) {
    const Var var = trail_[index].var();
    if (var < sizeOf(gateOf_) && gateOf_[var] != kNoGate && !gates_[gateOf_[var]].founded)
      untried_.push_back(gateOf_[var]);
  }
  untried_.insert(untried_.end(), failed_.begin(), failed_.end());
  failed_.clear();
  head_ = std::min(head_, trailSize);
}

// With all that rest on it.
void Foundations::withdraw(int first) {
  const auto unfound = [&](int gate) {
    gates_[gate].founded = false;
    for (Edge& edge : edgesOf(gate)) edge.founds = false;
    untried_.push_back(gate);
    work_.charge(2 + (sizeOf(edgesOf(gate)) + sizeOf(edgesWith_[gates_[gate].head.index()])) / 4);
  };
  size_t next = untried_.size();
  for (unfound(first); next < untried_.size(); ++next) {
    for (const int index : edgesWith_[gates_[untried_[next]].head.index()]) {
      if (edges_[index].founds && edges_[index].from != kNoGate) unfound(edges_[index].to);
    }
  }
}

bool Foundations::tryToFound(int gate) {
  const std::span<Edge> edges = edgesOf(gate);
  const auto serves = [&](const Edge& edge) {
    return (edge.from == kNoGate || gates_[edge.from].founded) && !isFalse(edge.lit);
  };
  Weight lacking = gates_[gate].bound;
  int taken = 0;
  for (; lacking > 0 && taken < sizeOf(edges); ++taken)
    lacking -= serves(edges[taken]) ? edges[taken].weight : 0;
  work_.charge(1 + taken / 2);
  gates_[gate].lacking = lacking;
  if (lacking > 0) return false;
  for (Edge& edge : edges.first(taken)) edge.founds = serves(edge);
  gates_[gate].founded = true;
  return true;
}

// True if there is a set with some head that is not false yet.
bool Foundations::findUnfounded() {
  while (!untried_.empty()) {
    const int gate = untried_.back();
    untried_.pop_back();
    if (!isOpen(gate)) continue;
    if (!tryToFound(gate)) {
      failed_.push_back(gate);
      continue;
    }
    for (const int index : edgesWith_[gates_[gate].head.index()]) {
      const Edge& edge = edges_[index];
      if (edge.from != kNoGate && !gates_[edge.to].founded && (gates_[edge.to].lacking -= edge.weight) <= 0)
        untried_.push_back(edge.to);
    }
    work_.charge(sizeOf(edgesWith_[gates_[gate].head.index()]) / 2);
  }
  while (!failed_.empty() && !isOpen(failed_.back())) failed_.pop_back();
  if (failed_.empty()) return false;
  gather(failed_.back());
  return true;
}

Weight Foundations::weightFromSet(int gate) {
  Weight sum = 0;
  for (const Edge& edge : edgesOf(gate))
    sum += edge.from != kNoGate && gates_[edge.from].inSet ? edge.weight : 0;
  work_.charge(1 + sizeOf(edgesOf(gate)) / 2);
  return sum;
}

// Each gate of the set must lose more than it can spare: to the set itself, or to false inputs.
void Foundations::gather(int first) {
  waysIn_.clear();
  set_.assign(1, first);
  gates_[first].inSet = true;
  for (size_t next = 0; next < set_.size(); ++next) {
    const int gate = set_[next];
    Weight spare = gates_[gate].spare - weightFromSet(gate);
    for (const Edge& edge : edgesOf(gate)) {
      if (spare < 0 || !isFalse(edge.lit)) continue;
      waysIn_.push_back(edge.lit);
      spare -= edge.weight;
    }
    for (const Edge& edge : edgesOf(gate)) {
      if (spare < 0 || edge.from == kNoGate || gates_[edge.from].inSet || !isOpen(edge.from)) continue;
      gates_[edge.from].inSet = true;
      set_.push_back(edge.from);
      // It may be an input twice.
      for (const int index : edgesWith_[edge.lit.index()])
        spare -= edges_[index].to == gate ? edges_[index].weight : 0;
    }
    assert(spare < 0 && "it could have been founded");
  }
  std::sort(waysIn_.begin(), waysIn_.end());
  waysIn_.erase(std::unique(waysIn_.begin(), waysIn_.end()), waysIn_.end());
  // What cannot do without the set is no way into it.
  std::erase_if(waysIn_, [&](Lit lit) {
    const int gate = lit.positive() ? gateOf_[lit.var()] : kNoGate;
    return gate != kNoGate && weightFromSet(gate) > gates_[gate].spare;
  });
  heads_.clear();
  for (const int gate : set_) {
    heads_.push_back(gates_[gate].head);
    gates_[gate].inSet = false;
  }
}

}  // namespace circlet
