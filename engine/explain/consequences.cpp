#include "explain/consequences.h"

#include "explain/minimal_model_finder.h"
#include "work/stable_sort.h"

namespace circlet {

Task<Consequences> findConsequences(const Problem& source, std::vector<int> hardened, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  const bool ofSoft = source.resultKind == ResultKind::Correction;
  std::vector<std::pair<int, Lit>> subjects;
  for (const Selector& selector : problem.selectors) subjects.emplace_back(selector.number, selector.dropped);
  for (int atom = 0; atom < sizeOf(source.atoms) && !ofSoft; ++atom) {
    if (source.roles[source.atoms[atom].lit.var()] != Role::Hidden)
      subjects.emplace_back(atom, source.atoms[atom].lit);
  }
  Lits asked;
  for (const auto& subject : subjects) asked.insert(asked.end(), {subject.second, ~subject.second});
  const std::optional<Lits> never = co_await literalsInNoMinimalModel(problem, std::move(asked), work);
  Consequences found{never.has_value(), {}, {}};
  if (!never) co_return found;
  std::vector<bool> isNever(2 * static_cast<size_t>(problem.variableCount));
  for (const Lit lit : *never) isNever[lit.index()] = true;
  for (const auto& [subject, lit] : subjects) {
    if (isNever[lit.index()]) found.none.push_back(subject);
    if (isNever[(~lit).index()]) found.all.push_back(subject);
  }
  if (ofSoft) found.none.insert(found.none.end(), hardened.begin(), hardened.end());
  stableSort(found.none.begin(), found.none.end());
  co_return found;
}

}  // namespace circlet
