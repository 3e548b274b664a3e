#include "formats/read_any.h"

#include "formats/circuits/bench.h"
#include "formats/circuits/looks.h"
#include "formats/circuits/observations.h"
#include "formats/trees/galileo.h"
#include "formats/trees/open_psa.h"
#include "reading/decode.h"

namespace circlet {
namespace {

// A line for each statement of diagnosisProblem().
std::string statementTextsOf(const Circuit& circuit) {
  std::string lines;
  for (const int gate : circuit.gates) lines += benchLineOf(circuit.netlist, gate) + '\n';
  for (int observation = 0; observation < sizeOf(circuit.observations); ++observation) {
    for (int node = 0; node < sizeOf(circuit.netlist.nodes); ++node) {
      if (const std::optional<bool> value = circuit.observations[observation][node])
        lines += "measured: " + circuit.nameIn(node, observation) + (*value ? " = 1\n" : " = 0\n");
    }
  }
  return lines;
}

void readCircuit(Reading& reading, const ReadOptions& options) {
  Diagnostics& diagnostics = reading.diagnostics;
  reading.problem.resultKind = ResultKind::Diagnosis;
  if (reading.texts.size() == 1) {
    reading.missing = Half::Observations;
    return diagnostics.error({}, "this is a circuit; its diagnoses need a table of observations too");
  }
  const int file = reading.circuitFile =
      !looksLikeBench(reading.texts[0]) && looksLikeBench(reading.texts[1]) ? 1 : 0;
  diagnostics.setFile(file);
  Circuit& circuit = reading.circuit = readBench(reading.texts[file], diagnostics);
  diagnostics.setFile(1 - file);
  if (!diagnostics.failed())
    circuit.observations = readObservations(reading.texts[1 - file], circuit.netlist, diagnostics);
  if (diagnostics.failed()) return;
  reading.problem = circuit.isLarge() ? diagnosisProblem(circuit, {}) : diagnosisProblem(circuit);
  if (options.describeInstances) reading.statementTexts = statementTextsOf(circuit);
}

// "pumps = pump1 and pump2"
std::string treeGateText(const Netlist& netlist, int gate) {
  const auto nameOf = [&](int index) {
    const Netlist::Node& node = netlist.nodes[index];
    return node.name.empty() ? "(the gate on line " + std::to_string(node.span.begin.line) + ")" : node.name;
  };
  const Netlist::Node& node = netlist.nodes[gate];
  constexpr std::array kJoints{"", " and ", " or ", " xor ", ", "};
  std::string text;
  for (const int input : node.inputs)
    text.append(text.empty() ? "" : kJoints[static_cast<int>(node.kind)]).append(nameOf(input));
  if (node.inputs.empty()) text = node.kind == Netlist::Kind::And ? "true" : "false";
  if (node.kind == Netlist::Kind::AtLeast) text = "at least " + std::to_string(node.bound) + " of " + text;
  return nameOf(gate) + " = " + (node.negated ? "not (" + text + ")" : text);
}

void readTree(Reading& reading, const ReadOptions& options) {
  reading.problem.resultKind = ResultKind::CutSet;
  FaultTree tree = (reading.format == Format::OpenPsa ? readOpenPsa : readGalileo)(reading.texts[0], options,
                                                                                   reading.diagnostics);
  if (reading.diagnostics.failed()) return;
  reading.problem = cutSetProblem(tree);
  if (options.describeInstances) {
    for (const int node : tree.cone) {
      if (tree.netlist.nodes[node].isGate())
        reading.statementTexts += treeGateText(tree.netlist, node) + '\n';
    }
    reading.statementTexts += "the top event " + tree.netlist.nodes[tree.top].name + " occurs\n";
  }
  reading.tree = std::move(tree);
}

}  // namespace

void finishReading(Reading& reading, const ReadOptions& options) {
  if (!std::exchange(reading.needsFullEngine, false)) return;
  (reading.format == Format::Circuit ? readCircuit : readTree)(reading, options);
  reading.diagnostics.sortByPosition();
}

Reading readDiagnosis(std::string circuit, std::string observations, const ReadOptions& options) {
  Reading reading{.format = Format::Circuit};
  reading.texts.push_back(decodeText(std::move(circuit), reading.diagnostics));
  reading.diagnostics.setFile(1);
  reading.texts.push_back(decodeText(std::move(observations), reading.diagnostics));
  reading.needsFullEngine = !reading.diagnostics.failed();
  finishReading(reading, options);
  return reading;
}

}  // namespace circlet
