#include "sat/foundations.h"

#include <algorithm>
#include <cassert>

namespace circlet {

Foundations::Foundations(const Loops& loops, const Minisat::Solver& values, Work& work)
    : values_(values),
      work_(work),
      edgesWith_(2 * static_cast<size_t>(values.nVars())),
      gateOf_(values.nVars(), kNoGate) {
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

void Foundations::noteTrue(Lit lit) {
  if (lit.var() >= sizeOf(gateOf_)) return;
  for (const int edge : edgesWith_[(~lit).index()]) {
    if (edges_[edge].founds) withdraw(edges_[edge].to);
  }
}

void Foundations::noteUnassigned(Var var) {
  if (var < sizeOf(gateOf_) && gateOf_[var] != kNoGate && !gates_[gateOf_[var]].founded)
    untried_.push_back(gateOf_[var]);
}

void Foundations::reconsider() {
  untried_.insert(untried_.end(), failed_.begin(), failed_.end());
  failed_.clear();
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

const Foundations::Unfounded* Foundations::findUnfounded() {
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
  if (failed_.empty()) return nullptr;
  gather(failed_.back());
  return &unfounded_;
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
  Lits& waysIn = unfounded_.waysIn;
  waysIn.clear();
  set_.assign(1, first);
  gates_[first].inSet = true;
  for (size_t next = 0; next < set_.size(); ++next) {
    const int gate = set_[next];
    Weight spare = gates_[gate].spare - weightFromSet(gate);
    for (const Edge& edge : edgesOf(gate)) {
      if (spare < 0 || !isFalse(edge.lit)) continue;
      waysIn.push_back(edge.lit);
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
  std::sort(waysIn.begin(), waysIn.end());
  waysIn.erase(std::unique(waysIn.begin(), waysIn.end()), waysIn.end());
  // What cannot do without the set is no way into it.
  std::erase_if(waysIn, [&](Lit lit) {
    const int gate = lit.positive() ? gateOf_[lit.var()] : kNoGate;
    return gate != kNoGate && weightFromSet(gate) > gates_[gate].spare;
  });
  unfounded_.heads.clear();
  for (const int gate : set_) {
    unfounded_.heads.push_back(gates_[gate].head);
    gates_[gate].inSet = false;
  }
}

}  // namespace circlet
