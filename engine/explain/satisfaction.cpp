#include "explain/satisfaction.h"

#include "explain/shown_model.h"

namespace circlet {

Task<std::optional<std::vector<int>>> satisfyAll(const Problem& source, Work& work) {
  std::vector<int> soft;
  for (const Statement& statement : source.statements) soft.push_back(statement.number);
  const Circumscription problem = circumscribe(source, soft);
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
