#include "explain/model_search.h"

#include "explain/minimal_model_finder.h"

namespace circlet {
namespace {

// A name with "¬" in front is the negation, as a trace writes a maximised atom.
ConstraintList constraintsOf(const std::vector<NamedCount>& counts, const Trace& trace, int& variableCount) {
  constexpr std::string_view kNot = "¬";
  std::unordered_map<std::string_view, Var> variables;
  for (Var var = 0; var < variableCount; ++var) variables.emplace(trace.nameOf(var), var);
  ConstraintList constraints;
  for (const NamedCount& count : counts) {
    Lits lits;
    for (const NamedLiteral& literal : count.literals) {
      const bool negation = !variables.contains(literal.name) && literal.name.starts_with(kNot);
      const auto [entry, isNew] = variables.try_emplace(
          std::string_view(literal.name).substr(negation ? kNot.size() : 0), variableCount);
      variableCount += isNew ? 1 : 0;
      lits.push_back(Lit::of(entry->second, literal.value != negation));
    }
    constraints.add({.lits = lits, .bound = count.atLeast});
  }
  return constraints;
}

}  // namespace

Task<std::optional<step::Model>> findModelUnder(const Problem& source, std::vector<NamedCount> counts,
                                                bool minimal, std::vector<int> hardened, Work& work) {
  Circumscription problem = circumscribe(source, hardened);
  Work ofTrace;
  Trace trace(source, problem, true, ofTrace);
  const ConstraintList constraints = constraintsOf(counts, trace, problem.variableCount);
  std::optional<MinimalModel> model;
  if (minimal) {
    Minimiser minimiser(problem, work);
    const Lits nothingMore;
    model = co_await findMinimalModel(problem, constraints, nothingMore, minimiser, work);
  } else {
    for (const Constraint constraint : constraints) problem.theory.add(constraint);
    Solver solver(work);
    co_await solver.load(problem);
    for (const Lit member : problem.objective) solver.prefer(~member);
    const Outcome outcome = co_await solver.solve();
    if (outcome == Outcome::Satisfiable)
      model.emplace(problem.variableCount).read(solver, problem, problem.usedVariables());
  }
  if (!model) co_return std::nullopt;
  trace.model(*model);
  co_return std::get<step::Model>(trace.take()[0]);
}

}  // namespace circlet
