#include "logic/loops.h"

#include <algorithm>

#include "logic/graph.h"

namespace circlet {
namespace {

// A gate that lacks inputs is false by its constraint alone, and so may be those that need it. They are no
// part of any loop.
void removeDeadGates(std::vector<Loops::Gate>& gates, int variableCount) {
  std::vector<std::vector<std::pair<int, Weight>>> users(variableCount);
  std::vector<Weight> spare;
  std::vector<Var> dead;
  for (const Loops::Gate& gate : gates) {
    Weight total = 0;
    for (const Loops::Input input : gate.inputs) {
      if (input.lit.positive()) users[input.lit.var()].emplace_back(sizeOf(spare), input.weight);
      total += input.weight;
    }
    if (spare.emplace_back(total - gate.bound) < 0) dead.push_back(gate.head);
  }
  std::vector<bool> isDead(variableCount);
  for (size_t next = 0; next < dead.size(); ++next) {
    isDead[dead[next]] = true;
    for (const auto& [user, weight] : users[dead[next]]) {
      if (spare[user] >= 0 && (spare[user] -= weight) < 0) dead.push_back(gates[user].head);
    }
  }
  std::erase_if(gates, [&](const Loops::Gate& gate) { return isDead[gate.head]; });
}

}  // namespace

Loops::Loops(std::vector<Gate> gates, int variableCount) {
  removeDeadGates(gates, variableCount);
  Graph graph(variableCount);
  for (const Gate& gate : gates) {
    for (const Input input : gate.inputs) {
      if (input.lit.positive()) graph[gate.head].push_back(input.lit.var());
    }
  }
  const std::vector<int> components = strongComponents(graph);
  const auto isInside = [&](const Gate& gate, Input input) {
    return input.lit.positive() && components[input.lit.var()] == components[gate.head];
  };
  std::vector<int> gateOf(variableCount, kOutside);
  for (Gate& gate : gates) {
    if (std::none_of(gate.inputs.begin(), gate.inputs.end(),
                     [&](Input input) { return isInside(gate, input); }))
      continue;
    gateOf[gate.head] = sizeOf(gates_);
    gate.loop = components[gate.head];
    gates_.push_back(std::move(gate));
  }
  uses_.resize(gates_.size());
  for (Gate& gate : gates_) {
    mention(gate.head);
    for (Input& input : gate.inputs) {
      mention(input.lit.var());
      if (!isInside(gate, input)) continue;
      input.gate = gateOf[input.lit.var()];
      uses_[input.gate].push_back({gateOf[gate.head], input.weight});
    }
  }
}

void Loops::addEscape(int gate, Lit escape) {
  gates_[gate].inputs.push_back({escape, gates_[gate].bound});
  mention(escape.var());
}

void Loops::setHeadCycles(HeadCycles cycles) {
  headCycles_ = std::move(cycles);
  for (const Var atom : headCycles_.atoms) mention(atom);
  for (const HeadCycles::Rule& rule : headCycles_.rules) {
    for (const Var atom : rule.head) mention(atom);
    for (const Lit lit : rule.body) mention(lit.var());
    if (rule.holds.exists()) mention(rule.holds.var());
  }
  if (headCycles_.escape.exists()) mention(headCycles_.escape.var());
}

void Loops::mention(Var var) {
  if (mentions(var)) return;
  mentioned_.resize(std::max(sizeOf(mentioned_), var + 1));
  mentioned_[var] = true;
  variables_.push_back(var);
}

bool Loops::areFoundedIn(const Assignment& values) const {
  std::vector<Weight> lacking(gates_.size());
  std::vector<int> reached;
  int trueHeads = 0;
  for (int index = 0; index < sizeOf(gates_); ++index) {
    if (!values.holds(Lit::of(gates_[index].head))) continue;
    ++trueHeads;
    lacking[index] = gates_[index].bound;
    for (const Input input : gates_[index].inputs) {
      if (input.gate == kOutside && values.holds(input.lit)) lacking[index] -= input.weight;
    }
    if (lacking[index] <= 0) reached.push_back(index);
  }
  for (size_t next = 0; next < reached.size(); ++next) {
    for (const Use use : uses_[reached[next]]) {
      if (lacking[use.gate] > 0 && (lacking[use.gate] -= use.weight) <= 0) reached.push_back(use.gate);
    }
  }
  return sizeOf(reached) == trueHeads;
}

}  // namespace circlet
