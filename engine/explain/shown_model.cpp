#include "explain/shown_model.h"

namespace circlet {

ShownModel show(const Problem& source, const Circumscription& problem, const MinimalModel& model) {
  ShownModel shown{.size = sizeOf(model.trueObjective)};
  for (const Selector& selector : problem.selectors) {
    if (model.values.holds(selector.dropped)) shown.set.push_back(selector.number);
  }
  for (int index = 0; index < sizeOf(source.unnamedMembers); ++index) {
    if (model.values.holds(Lit::of(source.unnamedMembers[index]))) shown.set.push_back(index + 1);
  }
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    const Lit lit = source.atoms[atom].lit;
    if (model.values.holds(lit) && source.roles[lit.var()] != Role::Hidden) shown.atoms.push_back(atom);
  }
  return shown;
}

}  // namespace circlet
