#include "formats/netlist_builder.h"

namespace circlet {

int NetlistBuilder::mention(std::string_view name, Span span) {
  const int symbol = names_.intern(name);
  if (symbol == sizeOf(nodeOf_)) {
    nodeOf_.push_back(addUnnamed({std::string(name), span}));
    defined_.back() = false;
  }
  return nodeOf_[symbol];
}

std::optional<int> NetlistBuilder::define(std::string_view name, Span span) {
  const int node = mention(name, span);
  Span& own = netlist_.nodes[node].span;
  if (defined_[node]) {
    diagnostics_.error(span, quote(name) + " is defined already, on line " + std::to_string(own.begin.line));
    return std::nullopt;
  }
  defined_[node] = true;
  own = span;
  return node;
}

int NetlistBuilder::addUnnamed(Netlist::Node node) {
  netlist_.nodes.push_back(std::move(node));
  defined_.push_back(true);
  return sizeOf(defined_) - 1;
}

void NetlistBuilder::finish(std::string_view undefined, std::string_view loop) {
  if (diagnostics_.failed()) return;
  const std::vector<Netlist::Node>& nodes = netlist_.nodes;
  for (int node = 0; node < sizeOf(nodes); ++node) {
    if (!defined_[node])
      diagnostics_.error(nodes[node].span, quote(nodes[node].name) + std::string(undefined));
  }
  std::vector<int> circle = netlist_.sort();
  std::erase_if(circle, [&](int node) { return nodes[node].name.empty(); });
  if (circle.empty()) return;
  constexpr int kMostNamed = 8;
  std::string names;
  for (int index = 0; index < std::min(sizeOf(circle), kMostNamed); ++index)
    names += quote(nodes[circle[index]].name) + " uses ";
  names += sizeOf(circle) > kMostNamed ? "… uses " : "";
  diagnostics_.error(nodes[circle[0]].span, std::string(loop) + names + quote(nodes[circle[0]].name));
}

}  // namespace circlet
