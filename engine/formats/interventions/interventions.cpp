#include "formats/interventions/interventions.h"

#include "formats/circuits/looks.h"
#include "formats/foreign.h"
#include "formats/interventions/bnet.h"
#include "formats/interventions/lp_network.h"
#include "formats/interventions/lp_scenario.h"
#include "formats/interventions/network_csv.h"
#include "formats/interventions/other_problems.h"
#include "formats/interventions/rules.h"
#include "formats/interventions/scenario_csv.h"
#include "networks/strategies.h"
#include "reading/decode.h"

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

// A slip in a theory, such as "rain, sprinkler", is a tiny network too.
bool isBeyondDoubtNetwork(std::string_view text, std::string_view fileName) {
  Diagnostics diagnostics;
  const Network network = readNetwork(text, diagnostics);
  int formulas = 0;
  for (Var node = 0; node < sizeOf(network.nodes); ++node) formulas += network.formulaOf(node) ? 1 : 0;
  if (formulas == 0 || diagnostics.failed()) return false;
  if (isLogicProgram(text)) return text.find("clause") != std::string_view::npos;
  return fileName.find(".bnet") != std::string_view::npos || isBooleanNet(text) || isNetworkCsv(text) ||
         (formulas > 1 &&
          (text.find_first_of("&|!") != std::string_view::npos || text.starts_with("targets")));
}

bool isBeyondDoubtScenario(std::string_view text) {
  if (!isLogicProgram(text)) return isScenarioCsv(text);
  Diagnostics diagnostics;
  bool declares = false;
  bool aims = false;
  bool other = false;
  forEachRule(text, diagnostics, [&](const Rule& rule) {
    declares |= rule.isFact("scenario", 1, true);
    aims |= rule.isFact("goal", 3, true);
    other |= rule.head && !rule.head->is("scenario", 1) && !rule.head->is("goal", 3) &&
             !rule.head->is("constrained", 3) && !rule.head->is("candidate", 1);
  });
  return declares && aims && !other && !diagnostics.failed();
}

}  // namespace

std::optional<Half> halfOfInterventions(std::string_view text, std::string_view fileName) {
  if (isBeyondDoubtScenario(text)) return Half::Scenario;
  return isBeyondDoubtNetwork(text, fileName) ? std::optional(Half::Network) : std::nullopt;
}

Reading readInterventions(std::string first, std::string second) {
  Reading reading{.format = Format::Interventions};
  Diagnostics& diagnostics = reading.diagnostics;
  reading.texts.push_back(decodeText(std::move(first), diagnostics));
  diagnostics.setFile(1);
  reading.texts.push_back(decodeText(std::move(second), diagnostics));
  if (diagnostics.failed()) return reading;

  if (looksLikeBench(reading.texts[0]) || looksLikeBench(reading.texts[1])) {
    reading.format = Format::Circuit;
    reading.needsFullEngine = true;
    return reading;
  }

  const int networkFile = isScenario(reading.texts[0]) && !isScenario(reading.texts[1]) ? 1 : 0;
  const std::string& networkText = reading.texts[networkFile];
  const std::string& scenarioText = reading.texts[1 - networkFile];
  diagnostics.setFile(networkFile);
  const Network& network = reading.network = readNetwork(networkText, diagnostics);
  if (diagnostics.failed()) nameForeignFormat(networkText, diagnostics);
  if (!diagnostics.failed() && network.nodes.empty()) diagnostics.error({}, "the network has no nodes");

  if (!diagnostics.failed()) {
    diagnostics.setFile(1 - networkFile);
    const Experiment& experiment = reading.experiment =
        isLogicProgram(scenarioText) ? readLpScenario(scenarioText, network, diagnostics)
                                     : readScenarioCsv(scenarioText, network, diagnostics);
    if (diagnostics.failed()) nameForeignFormat(scenarioText, diagnostics);
    if (!diagnostics.failed() && experiment.scenarios.empty())
      diagnostics.error({}, "the file has no scenario");
    if (!diagnostics.failed()) reading.problem = strategyProblem(network, experiment);
  }
  if (diagnostics.failed()) nameOtherProblems(reading);
  diagnostics.sortByPosition();
  return reading;
}

}  // namespace circlet
