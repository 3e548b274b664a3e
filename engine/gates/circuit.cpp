#include "gates/circuit.h"

#include <numeric>

#include "logic/clausifier.h"

namespace circlet {
namespace {

constexpr int64_t kMostGatesCopiedAtOnce = 4000;

Problem problemOfGates(const Circuit& circuit) {
  Problem problem{.resultKind = ResultKind::Diagnosis};
  if (!circuit.weights.empty()) problem.weighByProbabilities();
  for (int index = 0; index < sizeOf(circuit.gates); ++index) {
    const Netlist::Node& gate = circuit.netlist.nodes[circuit.gates[index]];
    problem.addStatement({Statement::Kind::Soft, index + 1, gate.span});
    problem.labels[index + 1] = gate.name;
    if (problem.hasProbabilities) problem.ofSoft.setWeight(index + 1, circuit.weights[index]);
  }
  return problem;
}

Lits addCopyOfGates(const Circuit& circuit, Problem& problem) {
  Lits wires(circuit.netlist.nodes.size());
  for (Lit& wire : wires) wire = Lit::of(problem.addVariable(Role::Hidden));
  FormulaPool pool;
  for (int statement = 0; statement < sizeOf(circuit.gates); ++statement) {
    const int gate = circuit.gates[statement];
    pool.clear();
    const Formula function = circuit.netlist.formulaOf(gate, wires, pool);
    Clausifier(pool, problem, problem.constraints).equate(wires[gate], function, statement);
  }
  return wires;
}

}  // namespace

bool Circuit::isLarge() const {
  return sizeOf(observations) > 1 && int64_t{sizeOf(observations)} * sizeOf(gates) > kMostGatesCopiedAtOnce;
}

std::string Circuit::nameIn(int node, int observation) const {
  const std::string& name = netlist.nodes[node].name;
  return (name[0] >= '0' && name[0] <= '9' ? "wire " : "") + name +
         (observations.size() > 1 ? '@' + std::to_string(observation + 1) : "");
}

Problem diagnosisProblem(const Circuit& circuit, std::span<const int> observations) {
  Problem problem = problemOfGates(circuit);
  for (int observation = 0; observation < sizeOf(circuit.observations); ++observation) {
    const bool wanted =
        std::find(observations.begin(), observations.end(), observation) != observations.end();
    const Lits wires = wanted ? addCopyOfGates(circuit, problem) : Lits();
    for (int node = 0; node < sizeOf(circuit.netlist.nodes); ++node) {
      if (wanted) problem.atoms.push_back({circuit.nameIn(node, observation), wires[node]});
      const std::optional<bool> value = circuit.observations[observation][node];
      if (!value) continue;
      const int statement =
          problem.addStatement({Statement::Kind::Hard, 0, circuit.netlist.nodes[node].span});
      if (wanted) problem.constraints.addClause({*value ? wires[node] : ~wires[node]}, statement);
    }
  }
  return problem;
}

Problem diagnosisProblem(const Circuit& circuit) {
  std::vector<int> all(circuit.observations.size());
  std::iota(all.begin(), all.end(), 0);
  return diagnosisProblem(circuit, all);
}

Problem unmeasuredProblem(const Circuit& circuit) {
  Problem problem = problemOfGates(circuit);
  addCopyOfGates(circuit, problem);
  return problem;
}

}  // namespace circlet
