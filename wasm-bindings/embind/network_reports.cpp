#include "network_reports.h"

#include <array>

namespace circlet {
namespace {

Json signOf(std::optional<bool> value) { return value ? json(*value ? "+" : "-") : Json{"null"}; }

}  // namespace

Json outlineOfNetwork(const Reading& reading) {
  if (reading.problem.resultKind != ResultKind::Strategy) return {};
  const std::vector<Network::Node>& nodes = reading.network.nodes;
  std::vector<std::string_view> candidates;
  for (Var node = 0; node < sizeOf(nodes); ++node) {
    if (reading.experiment.candidates[node]) candidates.emplace_back(nodes[node].name);
  }
  return jsonObject({{"nodes", jsonArray(nodes, [](const Network::Node& node) { return node.name; })},
                     {"candidates", candidates},
                     {"scenarios", jsonArray(reading.experiment.scenarios,
                                             [](const Scenario& scenario) { return scenario.name; })},
                     {"variantCount", reading.network.variantCount}});
}

Json effectOf(const Reading& reading, LitSpan clamps, std::optional<Setting> setting) {
  const auto nameOf = [&](Var node) { return json(reading.network.nodes[node].name); };
  const auto goalAsJson = [&](const MissedGoal& missed) {
    return jsonObject({{"scenario", missed.setting.scenario},
                       {"variant", missed.setting.variant},
                       {"node", nameOf(missed.goal.var())},
                       {"goal", signOf(missed.goal.positive())},
                       {"value", missed.opposite ? signOf(!missed.goal.positive()) : signOf({})}});
  };
  const auto nodeAsJson = [&](const PathNode& shown) {
    constexpr std::array kSources{"clamp", "constraint", "formula", "none"};
    return jsonObject({{"node", nameOf(shown.node)},
                       {"value", signOf(shown.value)},
                       {"source", kSources[static_cast<size_t>(shown.source)]},
                       {"goal", signOf(shown.goal)},
                       {"from", jsonArray(shown.from, nameOf)}});
  };
  const std::vector<MissedGoal> missed = missedGoals(reading.network, reading.experiment, clamps);
  const Setting shown = setting.value_or(missed.empty() ? Setting{} : missed[0].setting);
  return jsonObject(
      {{"missed", jsonArray(missed, goalAsJson)},
       {"scenario", shown.scenario},
       {"variant", shown.variant},
       {"paths", jsonArray(pathsToGoals(reading.network, reading.experiment, shown, clamps), nodeAsJson)}});
}

}  // namespace circlet
