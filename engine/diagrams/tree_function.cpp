#include "diagrams/tree_function.h"

#include "work/scheduler.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

using Ref = Diagram::Ref;
using Op = Diagram::Op;

Task<Ref> atLeastOf(int bound, std::vector<Ref> inputs, Diagram& diagram) {
  // By count: whether so many of the inputs so far are true.
  std::vector<Ref> reached(bound + 1, diagram.constant(false));
  reached[0] = diagram.constant(true);
  for (int done = 0; done < sizeOf(inputs); ++done) {
    for (int count = std::min(bound, done + 1); count > std::max(0, bound - sizeOf(inputs) + done); --count) {
      const Ref with = co_await diagram.apply(Op::And, reached[count - 1], inputs[done]);
      reached[count] = co_await diagram.apply(Op::Or, reached[count], with);
    }
  }
  co_return reached[bound];
}

Task<Ref> functionOfGate(const Netlist::Node& gate, std::vector<Ref> inputs, Diagram& diagram) {
  // From the bottom up, each input is put on top of the others, and those are not copied.
  std::sort(inputs.begin(), inputs.end(), [&](const Ref& a, const Ref& b) {
    return std::pair{diagram[a.node()].var, a.node()} > std::pair{diagram[b.node()].var, b.node()};
  });
  Ref function = diagram.constant(gate.kind == Netlist::Kind::And);
  if (gate.kind == Netlist::Kind::AtLeast) {
    function = co_await atLeastOf(gate.bound, std::move(inputs), diagram);
  } else {
    const Op op = gate.kind == Netlist::Kind::And  ? Op::And
                  : gate.kind == Netlist::Kind::Or ? Op::Or
                                                   : Op::Xor;
    for (Ref& input : inputs) {
      function = co_await diagram.apply(op, function, input);
      input = diagram.constant(false);
    }
  }
  if (gate.negated) function = co_await diagram.apply(Op::Xor, function, diagram.constant(true));
  co_return function;
}

// Which input of a gate is followed first.
enum class FirstInput : uint8_t { Largest, AsWritten, Smallest };

// Depth first, which keeps the events of one branch together.
std::vector<int> orderOfEvents(const FaultTree& tree, FirstInput first) {
  const std::vector<Netlist::Node>& nodes = tree.netlist.nodes;
  std::vector<double> leaves(nodes.size());  // each as often as it is reached
  for (const int node : tree.cone) {
    leaves[node] = nodes[node].isGate() ? 0 : 1;
    for (const int input : nodes[node].inputs) leaves[node] += leaves[input];
  }
  const auto rank = [&](int node) {
    return first == FirstInput::AsWritten ? 0 : first == FirstInput::Largest ? leaves[node] : -leaves[node];
  };
  std::vector<int> order;
  std::vector<bool> seen(nodes.size());
  for (std::vector<int> pending{tree.top}; !pending.empty();) {
    const int node = pending.back();
    pending.pop_back();
    if (seen[node]) continue;
    seen[node] = true;
    if (!nodes[node].isGate()) order.push_back(node);
    std::vector<int> inputs(nodes[node].inputs.rbegin(), nodes[node].inputs.rend());
    stableSort(inputs.begin(), inputs.end(), [&](int a, int b) { return rank(a) < rank(b); });
    pending.insert(pending.end(), inputs.begin(), inputs.end());
  }
  return order;
}

// `furthest` is the most nodes of the tree that any order has got through.
Task<> buildInOrder(const FaultTree& tree, TopEventDiagram& built, int64_t& furthest) {
  auto& [order, atoms, diagram, function] = built;
  int64_t done = 0;
  const std::vector<Netlist::Node>& nodes = tree.netlist.nodes;
  std::vector<Ref> functions(nodes.size(), diagram.constant(false));
  for (Var var = 0; var < sizeOf(order); ++var) functions[order[var]] = diagram.literal(Lit::of(var));
  std::vector<int> usesLeft(nodes.size());
  for (const int node : tree.cone) {
    for (const int input : nodes[node].inputs) ++usesLeft[input];
  }
  for (const int node : tree.cone) {
    if (diagram.isFull()) co_return;
    furthest = std::max(furthest, done++);
    if (!nodes[node].isGate()) continue;
    std::vector<Ref> inputs;
    for (const int input : nodes[node].inputs) {
      inputs.push_back(functions[input]);
      if (--usesLeft[input] == 0) functions[input] = diagram.constant(false);
    }
    functions[node] = co_await functionOfGate(nodes[node], std::move(inputs), diagram);
  }
  function = functions[tree.top];
}

}  // namespace

// No order suits every tree, and a bad one costs a thousand times as much. So several race, and the one that
// has lately been ahead gets the longest turns.
Task<std::unique_ptr<TopEventDiagram>> buildTopEvent(const FaultTree& tree, int mostNodes, Work& work) {
  constexpr std::array kRivals{FirstInput::Largest, FirstInput::AsWritten, FirstInput::Smallest};
  std::vector<std::unique_ptr<TopEventDiagram>> rivals;
  int64_t furthest = 0;
  Scheduler scheduler(work, [&] { return furthest; });
  for (const FirstInput first : kRivals) {
    rivals.push_back(
        std::make_unique<TopEventDiagram>(orderOfEvents(tree, first), mostNodes / sizeOf(kRivals), work));
    scheduler.add(buildInOrder(tree, *rivals.back(), furthest), shares::kOrderOfEvents);
  }
  while (!scheduler.isEmpty()) {
    const int ended = co_await scheduler.run();
    scheduler.drop(ended);
    std::unique_ptr<TopEventDiagram> built = std::move(rivals[ended]);
    if (built->diagram.isFull()) continue;
    built->diagram.allow(mostNodes);
    std::vector<int> atomOf(tree.netlist.nodes.size());
    for (int atom = 0; atom < sizeOf(tree.events); ++atom) atomOf[tree.events[atom]] = atom;
    for (const int event : built->order) built->atoms.push_back(atomOf[event]);
    co_return std::move(built);
  }
  co_return nullptr;
}

Task<Diagram::Ref> cutSetsOf(const FaultTree& tree, TopEventDiagram& built) {
  built.diagram.setCounted(std::vector<bool>(built.order.size(), true));
  return built.diagram.apply(tree.isCoherent() ? Op::MinimalOfMonotone : Op::Minimal, built.function);
}

Risk riskOf(const Diagram& diagram, int function, const std::vector<double>& probabilities) {
  const std::vector<int> nodes = diagram.nodesBelow(function);
  std::vector<double> isTrue(function + 2);
  isTrue[Diagram::kOne] = 1;
  for (const int index : nodes) {
    const auto& [var, low, high, next] = diagram[index];
    isTrue[index] = probabilities[var] * isTrue[high] + (1 - probabilities[var]) * isTrue[low];
  }
  Risk risk{isTrue[function], std::vector<double>(probabilities.size())};
  std::vector<double> isReached(function + 2);
  isReached[function] = 1;
  for (auto index = nodes.rbegin(); index != nodes.rend(); ++index) {
    const auto& [var, low, high, next] = diagram[*index];
    isReached[high] += probabilities[var] * isReached[*index];
    isReached[low] += (1 - probabilities[var]) * isReached[*index];
    risk.importances[var] += isReached[*index] * (isTrue[high] - isTrue[low]);
  }
  return risk;
}

}  // namespace circlet
