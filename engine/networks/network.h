// A logical signalling network, and the scenarios that an intervention strategy must satisfy.
#pragma once

#include <map>
#include <optional>

#include "logic/formula.h"
#include "logic/problem.h"

namespace circlet {

// A node is a Var, and a node with a sign is a Lit.
struct Network {
  struct Node {
    std::string name;
    // By variant. They have no parities and no weights, and an input has none.
    std::vector<std::optional<Formula>> formulas;
  };

  FormulaPool formulas;
  std::vector<Node> nodes;
  // A family of networks over the same nodes has several. A strategy must work in each.
  int variantCount = 1;

  std::optional<Formula> formulaOf(Var node, int variant = 0) const {
    return variant < sizeOf(nodes[node].formulas) ? nodes[node].formulas[variant] : std::nullopt;
  }

  void setFormula(Var node, Formula formula, int variant = 0) {
    nodes[node].formulas.resize(variantCount);
    nodes[node].formulas[variant] = formula;
  }

  std::optional<Var> find(const std::string& name) const {
    const auto entry = indexes_.find(name);
    return entry == indexes_.end() ? std::nullopt : std::optional(entry->second);
  }

  Var findOrAdd(const std::string& name) {
    const auto [entry, isNew] = indexes_.try_emplace(name, sizeOf(nodes));
    if (isNew) nodes.push_back({name, {}});
    return entry->second;
  }

 private:
  std::unordered_map<std::string, Var> indexes_;
};

struct Scenario {
  std::map<Var, bool> constraints;
  Lits goals;
  std::string name = {};
};

struct Experiment {
  std::vector<Scenario> scenarios;
  std::vector<bool> candidates;  // by node: whether it may be clamped
};

}  // namespace circlet
