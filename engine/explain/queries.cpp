#include "explain/queries.h"

#include <unordered_set>

#include "explain/minimal_model_finder.h"
#include "logic/atom_names.h"
#include "work/budget.h"

namespace circlet {
namespace {

Task<std::optional<ShownModel>> minimalModelWith(const Problem& source, const Circumscription& problem,
                                                 Minimiser& minimiser, Lit wanted, Work& work) {
  const std::optional<MinimalModel> model =
      co_await findMinimalModel(problem, source.queryDefinitions, Lits(1, wanted), minimiser, work);
  if (!model) co_return std::nullopt;
  co_return show(source, problem, *model);
}

Task<QueryAnswer> bothSides(const Problem& source, Circumscription problem, Lit holds, Work& work) {
  Minimiser minimiser(problem, work);
  co_await minimiser.load();
  QueryAnswer answer;
  answer.holdsIn = co_await minimalModelWith(source, problem, minimiser, holds, work);
  answer.failsIn = co_await minimalModelWith(source, problem, minimiser, ~holds, work);
  co_return answer;
}

// The atoms that are fixed by default: first those with a predicate of the query's, and then all of them.
std::vector<std::vector<int>> suspectsOf(const Problem& source, const Query& query) {
  const std::unordered_set<Var> byDefault(source.fixedByDefault.begin(), source.fixedByDefault.end());
  const std::unordered_set<Var> mentioned(query.mentioned.begin(), query.mentioned.end());
  std::unordered_set<std::string_view> predicates;
  for (const Atom& atom : source.atoms) {
    if (mentioned.contains(atom.lit.var())) predicates.insert(predicateOf(atom.name));
  }
  std::vector<std::vector<int>> suspects(2);
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    if (!byDefault.contains(source.atoms[atom].lit.var())) continue;
    if (predicates.contains(predicateOf(source.atoms[atom].name))) suspects[0].push_back(atom);
    suspects[1].push_back(atom);
  }
  if (suspects[0] == suspects[1]) suspects.pop_back();
  return suspects;
}

// This is only advice, so it may not take much longer than the answer did.
Task<std::optional<ForgottenVary>> forgottenVary(const Problem& source, const Circumscription& problem,
                                                 const Query& query, Work& work) {
  const int64_t budget = 2'000'000 + 2 * work.spent();
  const std::vector<std::vector<int>> suspects = suspectsOf(source, query);
  for (const std::vector<int>& atoms : suspects) {
    if (atoms.empty() || problem.objective.empty()) continue;
    std::unordered_set<Var> freed;
    for (const int atom : atoms) freed.insert(source.atoms[atom].lit.var());
    Circumscription varied = problem;
    std::erase_if(varied.fixed, [&](Var var) { return freed.contains(var); });
    Work own;
    Task<QueryAnswer> trial = bothSides(source, std::move(varied), query.holds, own);
    const std::optional<QueryAnswer> answer = co_await withinBudget(std::move(trial), own, budget, work);
    if (answer && !(answer->holdsIn && answer->failsIn))
      co_return ForgottenVary{atoms, answer->holdsIn.has_value()};
  }
  co_return std::nullopt;
}

}  // namespace

Task<QueryAnswer> answerQuery(const Problem& source, Query query, std::vector<int> hardened, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  QueryAnswer answer = co_await bothSides(source, problem, query.holds, work);
  if (answer.holdsIn && answer.failsIn)
    answer.ifVarying = co_await forgottenVary(source, problem, query, work);
  co_return answer;
}

}  // namespace circlet
