#include "networks/signals.h"

#include <algorithm>
#include <array>
#include <set>

namespace circlet {
namespace {

using Truth = std::optional<bool>;
using Source = PathNode::Source;

// The values of all subformulas too, each settled once, when enough of its operands are.
class Spread {
 public:
  Spread(const Network& network, const Scenario& scenario, int variant, LitSpan clamps)
      : network_(network),
        pool_(network.formulas),
        variant_(variant),
        nodes_(network.nodes.size()),
        gates_(pool_.size()) {
    for (const auto& [node, value] : scenario.constraints) nodes_[node] = {value, Source::Constraint};
    for (const Lit clamp : clamps) nodes_[clamp.var()] = {clamp.positive(), Source::Clamp};
    connect();
    for (Var node = 0; node < sizeOf(nodes_); ++node) {
      if (nodes_[node].value) passOn(node);
    }
    for (size_t next = 0; next < settled_.size(); ++next) follow(settled_[next]);
  }

  Truth valueOf(Var node) const { return nodes_[node].value; }
  Source sourceOf(Var node) const { return nodes_[node].source; }

  std::vector<Var> reasonsFor(Var node) const {
    const std::optional<Formula> root = network_.formulaOf(node, variant_);
    if (!root || sourceOf(node) == Source::Clamp || sourceOf(node) == Source::Constraint) return {};
    std::set<Var> reasons;
    std::set<int> seen;
    for (std::vector<int> pending{root->node}; !pending.empty();) {
      const Formula formula{pending.back()};
      pending.pop_back();
      if (!seen.insert(formula.node).second) continue;
      const Gate& gate = gates_[formula.node];
      if (pool_.kind(formula) == FormulaPool::Kind::Variable) reasons.insert(pool_.var(formula));
      const std::vector<int>& heard = gate.heard[gate.value == true ? 1 : 0];
      if (gate.value) pending.insert(pending.end(), heard.begin(), heard.end());
      for (const Formula operand : pool_.operands(formula)) {
        if (!gate.value && !gates_[operand.node].value) pending.push_back(operand.node);
      }
    }
    return {reasons.begin(), reasons.end()};
  }

 private:
  struct NodeState {
    Truth value;
    Source source = Source::None;
    std::vector<int> mentions = {};
  };

  struct Gate {
    Truth value;
    std::array<std::vector<int>, 2> heard;  // the false and the true operands, until it was settled
    std::vector<Formula> users;             // negated if this is negated there
    Lits defines;                           // nodes, likewise
  };

  void connect() {
    for (int index = 0; index < pool_.size(); ++index) {
      const Formula formula{index};
      if (pool_.kind(formula) == FormulaPool::Kind::Variable) {
        nodes_[pool_.var(formula)].mentions.push_back(index);
        continue;
      }
      for (const Formula operand : pool_.operands(formula))
        gates_[operand.node].users.push_back({index, operand.negated});
      if (pool_.operands(formula).empty()) settle(index, true);
    }
    for (Var node = 0; node < sizeOf(nodes_); ++node) {
      if (const std::optional<Formula> root = network_.formulaOf(node, variant_))
        gates_[root->node].defines.push_back(Lit::of(node, !root->negated));
    }
  }

  void settle(int gate, bool value) {
    gates_[gate].value = value;
    settled_.push_back(gate);
  }

  void passOn(Var node) {
    for (const int mention : nodes_[node].mentions) settle(mention, nodes_[node].value == true);
  }

  void follow(int settled) {
    const bool value = gates_[settled].value == true;
    for (const Formula user : gates_[settled].users) {
      if (gates_[user.node].value) continue;
      const bool seen = value != user.negated;
      std::vector<int>& heard = gates_[user.node].heard[seen ? 1 : 0];
      heard.push_back(settled);
      const Weight count = sizeOf(pool_.operands(user));
      const Weight bound = pool_.kind(user) == FormulaPool::Kind::And ? count : pool_.bound(user);
      if (sizeOf(heard) == (seen ? bound : count - bound + 1)) settle(user.node, seen);
    }
    for (const Lit defined : gates_[settled].defines) {
      NodeState& node = nodes_[defined.var()];
      if (node.value) continue;
      node.value = value == defined.positive();
      node.source = Source::Formula;
      passOn(defined.var());
    }
  }

  const Network& network_;
  const FormulaPool& pool_;
  int variant_;
  std::vector<NodeState> nodes_;
  std::vector<Gate> gates_;  // by node of the pool
  std::vector<int> settled_;
};

std::vector<bool> reachable(std::vector<Var> pending, const std::vector<std::vector<Var>>& edges) {
  std::vector<bool> reached(edges.size());
  while (!pending.empty()) {
    const Var node = pending.back();
    pending.pop_back();
    if (!reached[node]) pending.insert(pending.end(), edges[node].begin(), edges[node].end());
    reached[node] = true;
  }
  return reached;
}

}  // namespace

std::vector<MissedGoal> missedGoals(const Network& network, const Experiment& experiment, LitSpan clamps) {
  std::vector<MissedGoal> missed;
  for (int scenario = 0; scenario < sizeOf(experiment.scenarios); ++scenario) {
    for (int variant = 0; variant < network.variantCount; ++variant) {
      const Spread spread(network, experiment.scenarios[scenario], variant, clamps);
      for (const Lit goal : experiment.scenarios[scenario].goals) {
        const Truth value = spread.valueOf(goal.var());
        if (value != goal.positive()) missed.push_back({{scenario, variant}, goal, value.has_value()});
      }
    }
  }
  return missed;
}

std::vector<PathNode> pathsToGoals(const Network& network, const Experiment& experiment, Setting setting,
                                   LitSpan clamps) {
  const Scenario& scenario = experiment.scenarios.at(setting.scenario);
  const Spread spread(network, scenario, setting.variant, clamps);
  std::vector<std::vector<Var>> behind(network.nodes.size());
  std::vector<std::vector<Var>> ahead(network.nodes.size());
  for (Var node = 0; node < sizeOf(network.nodes); ++node) {
    behind[node] = spread.reasonsFor(node);
    for (const Var reason : behind[node]) ahead[reason].push_back(node);
  }
  std::vector<Truth> wanted(network.nodes.size());
  std::vector<Var> met;
  std::vector<Var> missed;
  for (const Lit goal : scenario.goals) {
    wanted[goal.var()] = goal.positive();
    (spread.valueOf(goal.var()) == goal.positive() ? met : missed).push_back(goal.var());
  }
  std::vector<Var> clamped;
  for (const Lit clamp : clamps) clamped.push_back(clamp.var());
  const std::vector<bool> afterClamp = reachable(clamped, ahead);
  const std::vector<bool> beforeMet = reachable(met, behind);
  const std::vector<bool> beforeMissed = reachable(missed, behind);
  const auto isShown = [&](Var node) {
    return wanted[node] || spread.sourceOf(node) == Source::Clamp || beforeMissed[node] ||
           (afterClamp[node] && beforeMet[node]);
  };

  std::vector<PathNode> paths;
  for (Var node = 0; node < sizeOf(network.nodes); ++node) {
    if (!isShown(node)) continue;
    std::erase_if(behind[node], [&](Var reason) { return !isShown(reason); });
    paths.push_back(
        {node, spread.valueOf(node), spread.sourceOf(node), wanted[node], std::move(behind[node])});
  }
  return paths;
}

}  // namespace circlet
