#include "totals/by_diagram.h"

#include "diagrams/tally.h"
#include "diagrams/theory_function.h"
#include "diagrams/tree_function.h"
#include "simplify/simplifier.h"

namespace circlet {
namespace {

// A diagram knows nothing of weights.
bool limitsAreBySize(const SearchOptions& options) {
  return options.maxWeight == kBeyondAnyWeight && !(options.smallest && options.order == Order::ByWeight);
}

Task<std::optional<Tally>> tallyWithinLimits(Diagram::Ref sets, int variableCount,
                                             const SearchOptions& options, Diagram& diagram, Work& work) {
  int most = options.maxSize;
  if (options.smallest && sets.node() != Diagram::kZero)
    most = std::min(most, leastSizeIn(diagram, sets.node()));
  if (most < variableCount) sets = co_await diagram.apply(Diagram::Op::AtMost, sets, most);
  if (diagram.isFull()) co_return std::nullopt;
  co_return co_await tallyOf(diagram, sets.node(), variableCount, work);
}

// `counts` is by variable of the problem.
void nameMembers(const std::vector<BigCount>& counts, const Problem& source,
                 const std::vector<Selector>& selectors, Total& total) {
  for (const Selector& selector : selectors)
    total.bySoftNumber.emplace(selector.number, counts[selector.dropped.var()]);
  for (int index = 0; index < sizeOf(source.unnamedMembers); ++index)
    total.bySoftNumber.emplace(index + 1, counts[source.unnamedMembers[index]]);
  for (int index = 0; index < sizeOf(source.atoms); ++index) {
    const Lit lit = source.atoms[index].lit;
    const Role role = source.roles[lit.var()];
    if (isMember(role))
      total.byAtom.emplace(index,
                           Total::AtomCount{counts[lit.var()], lit.positive() != (role == Role::Minimize)});
  }
}

}  // namespace

Task<Total> totalByDiagram(const Problem& source, SearchOptions options, int mostNodes, Work& work) {
  Circumscription problem = circumscribe(source, options.hardened);
  const int witnesses =
      options.witnessLimit == SearchOptions::kDefault ? source.defaultWitnessLimit : options.witnessLimit;
  const std::optional<Lits> decided = literalsOf(options.decisions, source, problem);
  if (!decided) co_return Total{.isCounted = true};
  if (problem.levelCount > 1 || !problem.loops.empty() || !limitsAreBySize(options) ||
      (witnesses > 1 && !problem.varying.empty()))
    co_return Total{};

  const std::vector<Var> shown = witnesses == 0 ? problem.varying : std::vector<Var>();
  const std::vector<Selector> selectors = problem.selectors;
  std::vector<Var> pinned = shown;
  for (const Lit lit : *decided) pinned.push_back(lit.var());
  Twins none;
  const Simplifications simplifications{options.accelerations.blockedClauses,
                                        options.accelerations.elimination, false};
  co_await simplify(problem, pinned, simplifications, none, work);

  Diagram diagram(mostNodes, work);
  Family family = co_await minimalModelsOf(std::move(problem), shown, diagram, work);
  std::vector<Var> places(family.literals.size());
  for (Var place = 0; place < sizeOf(places); ++place) places[family.literals[place].var()] = place;
  for (const Lit lit : *decided) {
    const Lit place = Lit::of(places[lit.var()]);
    const Lit wanted = family.literals[place.var()] == lit ? place : ~place;
    family.sets = co_await diagram.apply(Diagram::Op::Select, family.sets, wanted.index());
  }
  std::optional<Tally> tally =
      co_await tallyWithinLimits(family.sets, sizeOf(places), options, diagram, work);
  if (!tally) co_return Total{};
  Total total{true, std::move(tally->bySize)};
  std::vector<BigCount> counts;
  counts.reserve(places.size());
  for (const Var place : places) counts.push_back(std::move(tally->byVariable[place]));
  nameMembers(counts, source, selectors, total);
  co_return total;
}

Task<Total> totalOfTree(const FaultTree& tree, SearchOptions options, int mostNodes, Work& work) {
  const std::unique_ptr<TopEventDiagram> built = co_await buildTopEvent(tree, mostNodes, work);
  if (!built) co_return Total{};
  Diagram& diagram = built->diagram;
  const int count = sizeOf(built->order);

  Total total;
  if (tree.hasProbabilities) {
    std::vector<double> probabilities;
    for (const int event : built->order) probabilities.push_back(tree.details[event].probability.value_or(0));
    const Risk risk = riskOf(diagram, built->function.node(), probabilities);
    std::vector<double> importances(count);
    for (Var var = 0; var < count; ++var) importances[built->atoms[var]] = risk.importances[var];
    total.topEvent = {risk.probability, std::move(importances)};
  }
  if (!limitsAreBySize(options)) co_return total;

  Diagram::Ref& sets = built->function;
  sets = co_await cutSetsOf(tree, *built);
  std::optional<Tally> tally = co_await tallyWithinLimits(sets, count, options, diagram, work);
  if (!tally) co_return total;
  total.isCounted = true;
  total.bySize = std::move(tally->bySize);
  for (Var var = 0; var < count; ++var)
    total.byAtom.emplace(built->atoms[var], Total::AtomCount{std::move(tally->byVariable[var]), false});
  co_return total;
}

}  // namespace circlet
