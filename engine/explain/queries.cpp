#include "explain/queries.h"

#include "explain/minimal_model_finder.h"

namespace circlet {
namespace {

Task<std::optional<ShownModel>> minimalModelWith(const Problem& source, const Circumscription& problem,
                                                 Minimiser& minimiser, Lit wanted, Work& work) {
  const std::optional<MinimalModel> model =
      co_await findMinimalModel(problem, source.queryDefinitions, Lits(1, wanted), minimiser, work);
  if (!model) co_return std::nullopt;
  co_return show(source, problem, *model);
}

}  // namespace

Task<QueryAnswer> answerQuery(const Problem& source, Query query, std::vector<int> hardened, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  Minimiser minimiser(problem, work);
  co_await minimiser.load();
  QueryAnswer answer;
  answer.holdsIn = co_await minimalModelWith(source, problem, minimiser, query.holds, work);
  answer.failsIn = co_await minimalModelWith(source, problem, minimiser, ~query.holds, work);
  co_return answer;
}

}  // namespace circlet
