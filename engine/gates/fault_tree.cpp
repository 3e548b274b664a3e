#include "gates/fault_tree.h"

#include "logic/clausifier.h"

namespace circlet {

void FaultTree::chooseTop(int gate) {
  top = gate;
  std::vector<bool> used(netlist.nodes.size());
  used[top] = true;
  for (auto node = netlist.order.rbegin(); node != netlist.order.rend(); ++node) {
    for (const int input : netlist.nodes[*node].inputs) used[input] = used[input] || used[*node];
  }
  for (const int node : netlist.order) {
    if (used[node]) cone.push_back(node);
    if (used[node] && !netlist.nodes[node].isGate()) events.push_back(node);
  }
}

bool FaultTree::isCoherent() const {
  return std::none_of(cone.begin(), cone.end(), [&](int node) {
    return netlist.nodes[node].negated || netlist.nodes[node].kind == Netlist::Kind::Xor;
  });
}

Problem cutSetProblem(const FaultTree& tree) {
  // An event that cannot occur still has its cut sets, which come last.
  constexpr double kLeastLogarithm = -400;
  const std::vector<Netlist::Node>& nodes = tree.netlist.nodes;
  Problem problem{.resultKind = ResultKind::CutSet};
  if (tree.hasProbabilities) problem.weighByProbabilities();
  Lits values(nodes.size());
  for (const int event : tree.events) {
    values[event] = Lit::of(problem.addVariable(Role::Minimize));
    problem.atoms.push_back({nodes[event].name, values[event]});
    const double logarithm =
        std::max(kLeastLogarithm, std::log10(tree.details[event].probability.value_or(1)));
    if (tree.hasProbabilities) problem.ofAtoms.setWeight(values[event].var(), weightOfLogarithm(logarithm));
  }
  FormulaPool pool;
  for (const int gate : tree.cone) {
    if (!nodes[gate].isGate()) continue;
    values[gate] = Lit::of(problem.addVariable(Role::Hidden));
    if (!nodes[gate].name.empty()) problem.atoms.push_back({nodes[gate].name, values[gate]});
    pool.clear();
    const Formula function = tree.netlist.formulaOf(gate, values, pool);
    Clausifier(pool, problem, problem.constraints)
        .equate(values[gate], function, problem.addStatement({Statement::Kind::Hard, 0, nodes[gate].span}));
  }
  problem.constraints.addClause({values[tree.top]},
                                problem.addStatement({Statement::Kind::Hard, 0, nodes[tree.top].span}));
  return problem;
}

}  // namespace circlet
