#include "explain/satisfaction.h"

#include <algorithm>
#include <cassert>

#include "explain/shown_model.h"

namespace circlet {
namespace {

Lits valuesOfAtoms(const Problem& source, const std::vector<int>& trueAtoms) {
  std::vector<bool> isTrue(source.atoms.size());
  for (const int atom : trueAtoms) isTrue.at(atom) = true;
  Lits values;
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    const Lit lit = source.atoms[atom].lit;
    const Role role = source.roles[lit.var()];
    if (isTrue[atom] || isMember(role) || role == Role::Fix) values.push_back(isTrue[atom] ? lit : ~lit);
  }
  return values;
}

}  // namespace

Task<std::optional<std::vector<int>>> satisfy(const Problem& source, WantedModel wanted, Work& work) {
  assert(std::is_sorted(wanted.dropped.begin(), wanted.dropped.end()));
  std::vector<int> kept;
  for (const Statement& statement : source.statements) {
    if (!std::binary_search(wanted.dropped.begin(), wanted.dropped.end(), statement.number))
      kept.push_back(statement.number);
  }
  Circumscription problem = circumscribe(source, kept);
  // Left open, a selector would have the search try to keep its formula, and that can take a long refutation.
  for (const Selector& selector : problem.selectors) problem.theory.addClause({selector.dropped});
  if (wanted.trueAtoms) {
    for (const Lit value : valuesOfAtoms(source, *wanted.trueAtoms)) problem.theory.addClause({value});
  }
  Solver solver(work);
  co_await solver.load(problem);
  for (const Lit member : problem.objective) solver.prefer(~member);
  const Outcome outcome = co_await solver.solve();
  if (outcome != Outcome::Satisfiable) co_return std::nullopt;
  MinimalModel model(problem.variableCount);
  model.read(solver, problem, problem.usedVariables());
  co_return show(source, problem, model).atoms;
}

}  // namespace circlet
