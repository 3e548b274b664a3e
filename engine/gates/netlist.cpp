#include "gates/netlist.h"

namespace circlet {

std::vector<int> Netlist::sort() {
  constexpr int kUnseen = -1;
  std::vector<int> nextInput(nodes.size(), kUnseen);
  std::vector<bool> done(nodes.size());
  order.clear();
  for (int root = 0; root < sizeOf(nodes); ++root) {
    if (done[root]) continue;
    nextInput[root] = 0;
    for (std::vector<int> path{root}; !path.empty();) {
      const int node = path.back();
      if (nextInput[node] == sizeOf(nodes[node].inputs)) {
        done[node] = true;
        order.push_back(node);
        path.pop_back();
        continue;
      }
      const int input = nodes[node].inputs[nextInput[node]++];
      if (done[input]) continue;
      if (nextInput[input] != kUnseen) return {std::find(path.begin(), path.end(), input), path.end()};
      nextInput[input] = 0;
      path.push_back(input);
    }
  }
  return {};
}

Formula Netlist::formulaOf(int gate, LitSpan values, FormulaPool& pool) const {
  const Node& node = nodes[gate];
  std::vector<Formula> operands;
  operands.reserve(node.inputs.size());
  for (const int input : node.inputs) operands.push_back(pool.literal(values[input]));
  const Formula plain = node.kind == Kind::And   ? pool.allOf(operands)
                        : node.kind == Kind::Or  ? pool.anyOf(operands)
                        : node.kind == Kind::Xor ? pool.oddOf(operands)
                                                 : pool.atLeast(node.bound, operands);
  return node.negated ? ~plain : plain;
}

}  // namespace circlet
