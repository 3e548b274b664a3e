#include "explain/minimal_model_finder.h"

#include <numeric>

#include "search/recipes.h"
#include "work/shares.h"

namespace circlet {
namespace {

class MinimalModelFinder {
 public:
  MinimalModelFinder(const Circumscription& problem, Minimiser& minimiser, Work& work)
      : problem_(problem), minimiser_(minimiser), candidates_(work), recipes_(problem, candidates_, work) {}

  Task<std::optional<MinimalModel>> find(const ConstraintList& definitions, LitSpan wanted) {
    co_await candidates_.load(problem_);
    for (const Constraint definition : definitions) candidates_.add(definition);
    for (const Lit lit : wanted) candidates_.add({.lits = LitSpan(&lit, 1)});
    candidates_.branchFirstOn(
        negated(problem_.objective), problem_.preferences,
        shares::kPatienceOfFinder * (shares::kLeastSizeForPatience + problem_.variableCount));
    std::vector<Var> everyVariable(problem_.variableCount);
    std::iota(everyVariable.begin(), everyVariable.end(), 0);

    MinimalModel candidate(problem_.variableCount);
    for (;;) {
      const Outcome outcome = co_await candidates_.solve();
      if (outcome == Outcome::Unsatisfiable) co_return std::nullopt;
      candidate.read(candidates_, problem_, everyVariable);
      MinimalModel smaller = candidate;
      const bool beaten = co_await minimiser_.minimise(smaller);
      if (!beaten) co_return candidate;
      recipes_.ruleOut(candidate, smaller);
    }
  }

 private:
  const Circumscription& problem_;
  Minimiser& minimiser_;
  Solver candidates_;
  Recipes recipes_;
};

}  // namespace

Task<std::optional<MinimalModel>> findMinimalModel(const Circumscription& problem,
                                                   const ConstraintList& definitions, Lits wanted,
                                                   Minimiser& minimiser, Work& work) {
  MinimalModelFinder finder(problem, minimiser, work);
  co_return co_await finder.find(definitions, wanted);
}

}  // namespace circlet
