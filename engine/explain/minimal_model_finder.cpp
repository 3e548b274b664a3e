#include "explain/minimal_model_finder.h"

#include <numeric>

#include "accelerations/any_order.h"
#include "search/model_list.h"
#include "search/refinement.h"
#include "work/scheduler.h"

namespace circlet {
namespace {

class MinimalModelFinder {
 public:
  MinimalModelFinder(const Circumscription& problem, Minimiser& minimiser, Work& work)
      : problem_(problem),
        minimiser_(minimiser),
        work_(work),
        candidates_(work),
        refinement_(problem, candidates_, work) {}

  Task<std::optional<MinimalModel>> find(const ConstraintList& definitions, LitSpan wanted) {
    co_await candidates_.load(problem_);
    for (const Constraint definition : definitions) candidates_.add(definition);
    for (const Lit lit : wanted) candidates_.add({.lits = LitSpan(&lit, 1)});
    candidates_.branchFirstOn(
        negated(problem_.objective), problem_.preferences,
        shares::kPatienceOfFinder * (shares::kLeastSizeForPatience + problem_.variableCount));
    ModelList list(problem_, {}, {}, work_);
    Scheduler scheduler(work_);
    scheduler.add(refine(), shares::kEqual);
    scheduler.add(listInAnyOrder(list.context()), shares::kListBesideQuery,
                  [&] { return !list.isTooLong(); });
    const int ended = co_await scheduler.run();
    if (ended == 1) co_await tryEachOf(list);
    co_return found_;
  }

 private:
  Task<> refine() {
    for (;;) {
      const Outcome outcome = co_await candidates_.solve();
      if (outcome == Outcome::Unsatisfiable) co_return;
      const MinimalModel candidate = latestCandidate();
      MinimalModel smaller = candidate;
      const bool beaten = co_await minimiser_.minimise(smaller);
      if (!beaten) {
        found_ = candidate;
        co_return;
      }
      refinement_.ruleOut(candidate, smaller);
    }
  }

  Task<> tryEachOf(ModelList& list) {
    for (int index = 0; index < list.sets().count() && !found_; ++index) {
      const Assignment& values = list.modelAt(index).values;
      Lits assumptions;
      for (const Lit member : problem_.objective) assumptions.push_back(values.trueLiteral(member.var()));
      for (const Var var : problem_.fixed) assumptions.push_back(values.trueLiteral(var));
      candidates_.assume(assumptions);
      const Outcome outcome = co_await candidates_.solve();
      if (outcome == Outcome::Satisfiable) found_ = latestCandidate();
    }
  }

  MinimalModel latestCandidate() const {
    std::vector<Var> everyVariable(problem_.variableCount);
    std::iota(everyVariable.begin(), everyVariable.end(), 0);
    MinimalModel candidate(problem_.variableCount);
    candidate.read(candidates_, problem_, everyVariable);
    return candidate;
  }

  const Circumscription& problem_;
  Minimiser& minimiser_;
  Work& work_;
  Solver candidates_;
  Refinement refinement_;
  std::optional<MinimalModel> found_;
};

}  // namespace

Task<std::optional<MinimalModel>> findMinimalModel(const Circumscription& problem,
                                                   const ConstraintList& definitions, Lits wanted,
                                                   Minimiser& minimiser, Work& work) {
  MinimalModelFinder finder(problem, minimiser, work);
  co_return co_await finder.find(definitions, wanted);
}

}  // namespace circlet
