#include "total_jobs.h"

#include "activities.h"
#include "full_engine.h"
#include "reports.h"
#include "totals/by_diagram.h"
#include "totals/by_listing.h"
#include "totals/cut_set_run.h"
#include "work/scheduler.h"

namespace circlet {
namespace {

int mostNodesOf(const emscripten::val& task) {
  return static_cast<int>(task["memory"].as<double>() / kBytesOfDiagramNode);
}

Json totalAsJson(const Total& total) {
  const auto digits = [](const BigCount& count) { return count.hexadecimal(); };
  const auto ofSoft = [](const auto& entry) {
    return jsonObject({{"number", entry.first}, {"count", entry.second.hexadecimal()}});
  };
  const auto ofAtom = [](const auto& entry) {
    return jsonObject({{"atom", entry.first},
                       {"count", entry.second.count.hexadecimal()},
                       {"isOfFalse", entry.second.isOfFalse}});
  };
  const Total::TopEvent top = total.topEvent.value_or(Total::TopEvent{});
  return jsonObject({{"isCounted", total.isCounted},
                     {"sizes", jsonArray(total.bySize, digits)},
                     {"soft", jsonArray(total.bySoftNumber, ofSoft)},
                     {"atoms", jsonArray(total.byAtom, ofAtom)},
                     {"probability", onlyIf(total.topEvent.has_value(), jsonNumber(top.probability))},
                     {"importances", jsonArray(top.importances, jsonNumber)}});
}

Task<Total> totalByListing(const Reading& reading, emscripten::val listing, Work& work) {
  const std::unique_ptr<Activity> run = FullEngine::linked->start(reading, listing);
  ListedTotal listed(reading.problem, reading.tree && !reading.firstAbsence ? &*reading.tree : nullptr);
  for (Status status = Status::Running; status == Status::Running;) {
    status = run->advance(shares::kSliceOfInnerRun);
    if (run->results() != nullptr) listed.add(run->results()->take());
    work.charge(shares::kSliceOfInnerRun);
    co_await work.pauseOrPassTurn();
  }
  co_return listed.total();
}

// Only the diagram has a tree's exact probability, so it goes first. Otherwise the two take turns.
Task<Json> totalFound(const Reading& reading, emscripten::val task, Work& work) {
  const emscripten::val listing = task["listing"];
  const SearchOptions options = searchOptions(reading.problem, listing);
  const int mostNodes = mostNodesOf(task);
  const bool mayList = task["mayList"].as<bool>();
  const bool isOfModels = listing["type"].as<std::string>() == "enumerate" &&
                          reading.problem.resultKind != ResultKind::Explanation;
  Total drawn;
  Total listed;
  Scheduler scheduler(work);
  if (isOfModels && reading.tree && !reading.firstAbsence) {
    drawn = co_await totalOfTree(*reading.tree, options, mostNodes, work);
  } else if (isOfModels) {
    scheduler.add(into(drawn, totalByDiagram(reading.problem, options, mostNodes, work)), shares::kEqual);
  }
  if (mayList && !drawn.isCounted)
    scheduler.add(into(listed, totalByListing(reading, listing, work)), shares::kEqual);
  while (!drawn.isCounted && !listed.isCounted && !scheduler.isEmpty()) {
    const int ended = co_await scheduler.run();
    scheduler.drop(ended);
  }
  if (drawn.topEvent || !isOfModels) listed.topEvent = drawn.topEvent;
  co_return totalAsJson(listed.isCounted ? listed : drawn);
}

}  // namespace

std::unique_ptr<Activity> startTotal(const Reading& reading, const emscripten::val& task) {
  return answering([&](Work& work) { return totalFound(reading, task, work); });
}

std::unique_ptr<Activity> startOnTree(const Reading& reading, const emscripten::val& task) {
  if (!reading.tree || reading.firstAbsence || task["type"].as<std::string>() != "enumerate" ||
      task["memory"].isUndefined())
    return nullptr;
  SearchOptions options = searchOptions(reading.problem, task);
  if (!CutSetRun::suits(options)) return nullptr;
  return std::make_unique<Listing<CutSetRun>>(reading.problem.decimalPlaces, *reading.tree, reading.problem,
                                              std::move(options), mostNodesOf(task));
}

Json outlineOfTree(const Reading& reading) {
  if (!reading.tree) return {};
  const FaultTree& tree = *reading.tree;
  std::vector<Json> nodes;
  for (int index = 0; index < sizeOf(tree.details); ++index) {
    const Netlist::Node& node = tree.netlist.nodes[index];
    const auto& [label, probability, span] = tree.details[index];
    constexpr std::array kKinds{"event", "and", "or", "xor", "atleast"};
    nodes.push_back(
        jsonObject({{"name", node.name},
                    {"label", label},
                    {"kind", kKinds[static_cast<int>(node.kind)]},
                    {"negated", node.negated},
                    {"least", onlyIf(node.kind == Netlist::Kind::AtLeast, node.bound)},
                    {"inputs", node.inputs},
                    {"probability", onlyIf(probability.has_value(), jsonNumber(probability.value_or(0)))},
                    {"probabilitySpan", onlyIf(probability.has_value(), span)}}));
  }
  return jsonObject({{"nodes", nodes},
                     {"top", tree.top},
                     {"events", tree.events},
                     {"isCoherent", tree.isCoherent()},
                     {"probabilityForm", tree.probabilityForm}});
}

}  // namespace circlet
