// K (Alviano, Dodaro and Ricca, IJCAI 2015): ONE on groups of k members, so that no constraint is long.
//
// Each group hands a d to the next, which says that some member so far is true. A group's y atoms count its
// true inputs beyond the first. With groups of 1 this is PMRES, and with one group it is ONE.
#include "methods/methods.h"

namespace circlet {
namespace {

void relaxInGroups(LitSpan core, int groupSize, Rewriting& rewriting) {
  Lit oneEarlier = core[0];
  for (LitSpan rest = core.subspan(1); !rest.empty();) {
    const LitSpan group = rest.first(std::min(groupSize, sizeOf(rest)));
    rest = rest.subspan(group.size());
    Lits inputs{oneEarlier};
    inputs.insert(inputs.end(), group.begin(), group.end());

    // The last group needs no d: it is known to be true.
    Lits outputs;
    if (!rest.empty()) outputs.push_back(oneEarlier = rewriting.helper(1, inputs));
    for (int count = 2; count <= sizeOf(inputs); ++count) outputs.push_back(rewriting.fresh(count, inputs));

    Lits balance = negated(inputs);
    balance.insert(balance.end(), outputs.begin(), outputs.end());
    rewriting.require(balance, sizeOf(outputs));
    for (int index = 1; index < sizeOf(outputs); ++index)
      rewriting.require({~outputs[index], outputs[index - 1]});
  }
}

}  // namespace

Task<> groupsOfK(Workbench& bench) {
  const int groupSize = bench.context().options.groupSize;
  assert(groupSize >= 1);
  return bench.runAlgorithm1(
      [=](LitSpan core, Rewriting& rewriting) { relaxInGroups(core, groupSize, rewriting); });
}

}  // namespace circlet
