#include "formats/trees/tree_draft.h"

#include <cstdlib>

#include "reading/cursor.h"
#include "reading/natural_order.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr double kHoursInYear = 8760;

std::string settingIn(std::string_view text, std::string_view name) {
  const std::string lead = "circlet: " + std::string(name) + '=';
  const size_t at = text.rfind(lead);
  if (at == std::string_view::npos) return {};
  text.remove_prefix(at + lead.size());
  return std::string(trimmed(text.substr(0, std::min(text.find('\n'), text.find("-->")))));
}

}  // namespace

std::optional<double> realNumber(std::string_view text) {
  const std::string number(trimmed(text));
  char* end = nullptr;
  const double value = std::strtod(number.c_str(), &end);
  return !number.empty() && *end == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

TreeDraft::TreeDraft(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics)
    : text_(text),
      diagnostics_(diagnostics),
      names_(tree_.netlist, diagnostics),
      top_(options.top.empty() ? settingIn(text, "top") : options.top) {
  const std::string written = settingIn(text, "mission-time");
  missionTime_ =
      options.missionTime.value_or(written.empty() ? kHoursInYear : realNumber(written).value_or(-1));
  if (missionTime_ < 0)
    diagnostics.error({}, "the mission time is a number of hours, and not " + quote(written));
}

FaultTree::Details& TreeDraft::details(int index) {
  tree_.details.resize(tree_.netlist.nodes.size());
  return tree_.details[index];
}

void TreeDraft::setProbability(int event, double probability, Span span) {
  if (!(probability >= 0 && probability <= 1))
    diagnostics_.error(span, "a probability is from 0 to 1, and a rate from 0 up");
  details(event).probability = probability;
  details(event).probabilitySpan = span;
}

std::optional<int> TreeDraft::topGate(std::optional<int> written, std::string_view comment) {
  if (written && top_.empty()) return written;
  const std::vector<Netlist::Node>& nodes = tree_.netlist.nodes;
  std::vector<bool> used(nodes.size());
  for (const Netlist::Node& gate : nodes) {
    for (const int input : gate.inputs) used[input] = true;
  }
  std::vector<int> tops;
  for (int index = 0; index < sizeOf(nodes); ++index) {
    if (top_.empty() ? !used[index] && !nodes[index].inputs.empty() : nodes[index].name == top_)
      tops.push_back(index);
  }
  if (tops.size() == 1) return tops[0];
  if (tops.empty()) {
    diagnostics_.error(
        {}, top_.empty() ? "the file has no gate" : "the tree has no gate " + quote(top_) + " to be its top");
    return std::nullopt;
  }
  constexpr int kMostOffered = 8;
  Cursor end(text_);
  end.skipWhile([](char32_t /*any*/) { return true; });
  std::string names;
  std::vector<Fix> fixes;
  for (const int gate : std::span(tops).first(std::min(sizeOf(tops), kMostOffered))) {
    names += (names.empty() ? "" : ", ") + quote(nodes[gate].name);
    std::string line = '\n' + std::string(comment) + '\n';
    fixes.push_back(
        {"Take " + nodes[gate].name,
         {{end.spanSince(end), line.replace(line.find('%'), 1, "circlet: top=" + nodes[gate].name)}}});
  }
  diagnostics_.error(nodes[tops[1]].span,
                     counted(tops.size(), "gate") + " are used by no other, among them " + names +
                         "; choose the top event, with --top or a comment \"circlet: top=GATE\"",
                     fixes);
  return std::nullopt;
}

FaultTree TreeDraft::finish(std::optional<int> written, std::string_view comment,
                            std::string_view probabilityForm) {
  tree_.probabilityForm = probabilityForm;
  names_.finish(" is used, but is not defined as a gate or an event",
                "a gate depends on itself, in a cycle: ");
  const std::optional<int> top = diagnostics_.failed() ? std::nullopt : topGate(written, comment);
  if (!top) return {};
  tree_.details.resize(tree_.netlist.nodes.size());
  tree_.chooseTop(*top);
  std::vector<int>& events = tree_.events;
  stableSort(events.begin(), events.end(),
             [&](int a, int b) { return naturallyBefore(node(a).name, node(b).name); });
  const auto hasProbability = [&](int event) { return tree_.details[event].probability.has_value(); };
  const auto lacking = std::find_if_not(events.begin(), events.end(), hasProbability);
  tree_.hasProbabilities = lacking == events.end();
  if (!tree_.hasProbabilities && std::any_of(events.begin(), events.end(), hasProbability))
    diagnostics_.warning(node(*lacking).span,
                         quote(node(*lacking).name) + " has no probability, so none is worked out");
  if (!tree_.isCoherent())
    diagnostics_.note(node(*top).span,
                      "the tree has negation, so a cut set causes the top event if no other basic event "
                      "occurs; one more may prevent it");
  return std::move(tree_);
}

}  // namespace circlet
