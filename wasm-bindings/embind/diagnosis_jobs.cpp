#include "diagnosis_jobs.h"

#include "activities.h"
#include "diagnosis/diagnosis_run.h"
#include "diagnosis/suggestions.h"
#include "formats/circuits/bench.h"
#include "formats/circuits/observations.h"
#include "full_engine.h"
#include "reports.h"

namespace circlet {
namespace {

using emscripten::val;

// Any task on a large circuit, with the copy for each observation that its reading lacks.
class OnWholeCircuit final : public Activity {
 public:
  OnWholeCircuit(const Circuit& circuit, const val& task)
      : whole_{.format = Format::Circuit, .problem = diagnosisProblem(circuit)},
        inner_(FullEngine::linked->start(whole_, task)) {}
  Status advance(int64_t work) override { return inner_->advance(work); }
  Results* results() override { return inner_->results(); }
  Json takeReport() override { return inner_->takeReport(); }

 private:
  Reading whole_;
  std::unique_ptr<Activity> inner_;
};

// A character for each wire.
template <typename Values, typename ToPossible>
std::string wireText(const Values& values, ToPossible possible) {
  std::string text;
  for (const auto& value : values) text += std::string_view("!01-")[possible(value)];
  return text;
}

Task<Json> wiresFollowed(const Circuit& circuit, val task, Work& work) {
  const Measured& measured = circuit.observations.at(task["observation"].as<int>());
  const std::vector<int> faulty = numbers(task["faulty"]);
  Prober prober(circuit, work);
  const Possibilities implied = co_await prober.valuesIn(measured, faulty);
  const auto itself = [](uint8_t possible) { return possible; };
  co_return jsonObject(
      {{"predicted", wireText(prober.predicted(measured, numbers(task["inverted"])), itself)},
       {"implied", implied[0] == kNeither ? Json{"null"} : json(wireText(implied, itself))}});
}

Task<Json> valuesEntered(const Reading& reading, val task) {
  std::vector<WireValue> values;
  for (const val& entry : emscripten::vecFromJSArray<val>(task["values"]))
    values.push_back(
        {entry[0].as<int>(), entry[1].isNull() ? std::nullopt : std::optional(entry[1].as<bool>())});
  co_return json(editsToEnter(reading.texts[1 - reading.circuitFile], reading.circuit.netlist,
                              task["observation"].as<int>(), values));
}

Task<Json> probesFound(const Reading& reading, val task, Work& work) {
  std::vector<Suspect> suspects;
  for (const val& entry : emscripten::vecFromJSArray<val>(task["suspects"]))
    suspects.push_back({numbers(entry["set"]), numbers(entry["atoms"]), entry["weight"].as<double>()});
  const int most = task["most"].as<int>();
  const bool ofCircuit = reading.format == Format::Circuit;
  Task<std::vector<ProbedWire>> search =
      ofCircuit ? suggestWires(reading.circuit, std::move(suspects), most, work)
                : suggestAtoms(reading.problem, std::move(suspects), numbers(task["hard"]), most, work);
  const std::vector<ProbedWire> probes = co_await std::move(search);
  co_return jsonArray(probes, [&](const ProbedWire& probe) {
    return jsonObject({{"wire", ofCircuit ? reading.circuit.netlist.nodes[probe.wire].name
                                          : reading.problem.atoms[probe.wire].name},
                       {"observation", probe.observation + 1},
                       {"ifTrue", probe.left[1]},
                       {"ifFalse", probe.left[0]},
                       {"shareIfTrue", jsonNumber(probe.weightLeft[1])},
                       {"shareIfFalse", jsonNumber(probe.weightLeft[0])}});
  });
}

}  // namespace

Json outlineOfCircuit(const Reading& reading) {
  const Circuit& circuit = reading.circuit;
  const auto wire = [](const Netlist::Node& node) {
    return jsonObject({{"name", node.name}, {"kind", benchKindOf(node)}, {"inputs", node.inputs}});
  };
  const auto observation = [](const Measured& measured) {
    return wireText(measured, [](std::optional<bool> value) {
      return !value ? kEither : *value ? kOnlyTrue : kOnlyFalse;
    });
  };
  return jsonObject({{"file", reading.circuitFile},
                     {"wires", jsonArray(circuit.netlist.nodes, wire)},
                     {"gates", circuit.gates},
                     {"outputs", circuit.outputs},
                     {"observations", jsonArray(circuit.observations, observation)}});
}

std::unique_ptr<Activity> startOnCircuit(const Reading& reading, const val& task) {
  const auto type = task["type"].as<std::string>();
  if (type == "wires")
    return answering([&](Work& work) { return wiresFollowed(reading.circuit, task, work); });
  if (type == "enter") return answering([&](Work& /*work*/) { return valuesEntered(reading, task); });
  if (!reading.circuit.isLarge()) return nullptr;
  if (type == "enumerate") {
    SearchOptions options = searchOptions(reading.problem, task);
    if (DiagnosisRun::suits(options))
      return std::make_unique<Listing<DiagnosisRun>>(reading.problem.decimalPlaces, reading.circuit,
                                                     std::move(options));
  }
  return std::make_unique<OnWholeCircuit>(reading.circuit, task);
}

std::unique_ptr<Activity> startSuggesting(const Reading& reading, const val& task) {
  return answering([&](Work& work) { return probesFound(reading, task, work); });
}

}  // namespace circlet
