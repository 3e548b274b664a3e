#include "formats/read_any.h"

#include "formats/circuits/bench.h"
#include "formats/circuits/looks.h"
#include "formats/circuits/observations.h"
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

}  // namespace

void finishReading(Reading& reading, const ReadOptions& options) {
  if (!std::exchange(reading.needsFullEngine, false)) return;
  readCircuit(reading, options);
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
