#include "diagnosis/suggestions.h"

#include "diagnosis/prober.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

void countOutcomes(std::vector<ProbedWire>& probes, const Possibilities& possible, double weight) {
  for (int index = 0; index < sizeOf(probes); ++index) {
    for (const int outcome : {0, 1}) {
      if (((possible[index] >> outcome) & 1) == 0) continue;
      ++probes[index].left[outcome];
      probes[index].weightLeft[outcome] += weight;
    }
  }
}

void keepBestProbes(std::vector<ProbedWire>& probes, int suspects, int most) {
  std::erase_if(probes, [&](const ProbedWire& probe) {
    const int fewer = std::min(probe.left[0], probe.left[1]);
    return fewer == 0 || fewer == suspects;
  });
  const auto rankOf = [](const ProbedWire& probe) {
    const auto [less, more] = std::minmax(probe.weightLeft[0], probe.weightLeft[1]);
    return std::pair{more, less};
  };
  stableSort(probes.begin(), probes.end(), [&](const ProbedWire& a, const ProbedWire& b) {
    const auto [one, other] = std::pair{rankOf(a), rankOf(b)};
    return one.first != other.first ? one.first < other.first : one.second < other.second;
  });
  probes.resize(std::min(sizeOf(probes), most));
}

Lits assumptionsOf(const Suspect& suspect, const Problem& source, const Circumscription& problem) {
  Lits assumptions;
  for (const Selector& selector : problem.selectors) {
    const bool dropped =
        std::find(suspect.set.begin(), suspect.set.end(), selector.number) != suspect.set.end();
    assumptions.push_back(dropped ? selector.dropped : ~selector.dropped);
  }
  std::vector<bool> isTrue(source.atoms.size());
  for (const int atom : suspect.atoms) isTrue[atom] = true;
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    const Lit lit = source.atoms[atom].lit;
    const Role role = source.roles[lit.var()];
    if (role != Role::Vary && role != Role::Hidden) assumptions.push_back(isTrue[atom] ? lit : ~lit);
  }
  return assumptions;
}

}  // namespace

Task<std::vector<ProbedWire>> suggestWires(const Circuit& circuit, std::vector<Suspect> suspects, int most,
                                           Work& work) {
  Prober prober(circuit, work);
  std::vector<ProbedWire> best;
  for (int observation = 0; observation < sizeOf(circuit.observations); ++observation) {
    std::vector<ProbedWire> probes(circuit.netlist.nodes.size());
    for (int node = 0; node < sizeOf(probes); ++node) probes[node] = {node, observation};
    for (const Suspect& suspect : suspects) {
      const Possibilities possible = co_await prober.valuesIn(circuit.observations[observation], suspect.set);
      countOutcomes(probes, possible, suspect.weight);
    }
    best.insert(best.end(), probes.begin(), probes.end());
    keepBestProbes(best, sizeOf(suspects), most);
  }
  co_return best;
}

Task<std::vector<ProbedWire>> suggestAtoms(const Problem& source, std::vector<Suspect> suspects,
                                           std::vector<int> hardened, int most, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  Solver solver(work);
  co_await solver.load(problem);
  std::vector<ProbedWire> probes;
  std::vector<Var> variables;
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    if (source.roles[source.atoms[atom].lit.var()] != Role::Vary) continue;
    probes.push_back({atom});
    variables.push_back(source.atoms[atom].lit.var());
  }
  for (const Suspect& suspect : suspects) {
    const Possibilities possible =
        co_await possibleValues(solver, assumptionsOf(suspect, source, problem), variables, work);
    countOutcomes(probes, possible, suspect.weight);
  }
  for (ProbedWire& probe : probes) {
    if (source.atoms[probe.wire].lit.positive()) continue;
    std::swap(probe.left[0], probe.left[1]);
    std::swap(probe.weightLeft[0], probe.weightLeft[1]);
  }
  keepBestProbes(probes, sizeOf(suspects), most);
  co_return probes;
}

}  // namespace circlet
