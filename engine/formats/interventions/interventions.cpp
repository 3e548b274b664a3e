#include "formats/interventions/interventions.h"

#include "formats/decode.h"
#include "formats/interventions/bnet.h"
#include "formats/interventions/lp_network.h"
#include "formats/interventions/lp_scenario.h"
#include "formats/interventions/network_csv.h"
#include "formats/interventions/rules.h"
#include "formats/interventions/scenario_csv.h"
#include "networks/strategies.h"

namespace circlet {
namespace {

Network readNetwork(std::string_view text, Diagnostics& diagnostics) {
  if (isLogicProgram(text)) return readLpNetwork(text, diagnostics);
  if (isBooleanNet(text)) return readBooleanNet(text, diagnostics);
  return isNetworkCsv(text) ? readNetworkCsv(text, diagnostics) : readBnet(text, diagnostics);
}

bool isScenario(std::string_view text) {
  return isLogicProgram(text) ? isLpScenario(text) : isScenarioCsv(text);
}

}  // namespace

Reading readInterventions(std::string first, std::string second) {
  Reading reading{.format = Format::Interventions};
  Diagnostics& diagnostics = reading.diagnostics;
  reading.texts.push_back(decodeText(std::move(first), diagnostics));
  diagnostics.setFile(1);
  reading.texts.push_back(decodeText(std::move(second), diagnostics));
  if (diagnostics.failed()) return reading;

  const int networkFile = isScenario(reading.texts[0]) && !isScenario(reading.texts[1]) ? 1 : 0;
  const std::string& networkText = reading.texts[networkFile];
  const std::string& scenarioText = reading.texts[1 - networkFile];
  diagnostics.setFile(networkFile);
  const Network network = readNetwork(networkText, diagnostics);
  if (!diagnostics.failed() && network.nodes.empty()) diagnostics.error({}, "the network has no nodes");

  if (!diagnostics.failed()) {
    diagnostics.setFile(1 - networkFile);
    const Experiment experiment = isLogicProgram(scenarioText)
                                      ? readLpScenario(scenarioText, network, diagnostics)
                                      : readScenarioCsv(scenarioText, network, diagnostics);
    if (!diagnostics.failed() && experiment.scenarios.empty())
      diagnostics.error({}, "the file has no scenario");
    if (!diagnostics.failed()) reading.problem = strategyProblem(network, experiment);
  }
  diagnostics.sortByPosition();
  return reading;
}

}  // namespace circlet
