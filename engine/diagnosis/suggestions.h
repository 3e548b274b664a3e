// What to measure next: the wire whose worse outcome leaves the fewest diagnoses, or the least probability
// (after de Kleer and Williams, "Diagnosing multiple faults", 1987, who go by entropy).
#pragma once

#include <array>

#include "gates/circuit.h"
#include "work/work.h"

namespace circlet {

struct Suspect {
  std::vector<int> set;    // soft numbers
  std::vector<int> atoms;  // the true ones; those that vary are passed over
  double weight = 1;
};

struct ProbedWire {
  int wire;  // a node of the circuit, or an atom
  int observation = 0;
  // By outcome, false and then true: how many suspects it leaves, and their weight.
  std::array<int, 2> left = {};
  std::array<double, 2> weightLeft = {};
};

// The best first. Each has an outcome that rules some suspect out, and none that rules out all.
Task<std::vector<ProbedWire>> suggestWires(const Circuit& circuit, std::vector<Suspect> suspects, int most,
                                           Work& work);
Task<std::vector<ProbedWire>> suggestAtoms(const Problem& source, std::vector<Suspect> suspects,
                                           std::vector<int> hardened, int most, Work& work);

}  // namespace circlet
