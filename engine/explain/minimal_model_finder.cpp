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
    ModelList list(problem_, {}, {}, work_);
    co_await search(list);
    co_return found_;
  }

  Task<std::optional<Lits>> findNeverTrue(Lits lits) {
    co_await candidates_.load(problem_);
    std::vector<Var> kept;
    for (const Lit lit : lits) {
      candidates_.branchOn(lit.var());
      if (lit.positive()) kept.push_back(lit.var());
    }
    unseen_ = std::move(lits);
    ModelList list(problem_, {}, std::move(kept), work_);
    co_await search(list);
    co_return found_ ? unseen_ : std::nullopt;
  }

 private:
  bool isDone() const { return found_ && (!unseen_ || unseen_->empty()); }

  Task<> search(ModelList& list) {
    candidates_.branchFirstOn(
        negated(problem_.objective), problem_.preferences,
        shares::kPatienceOfFinder * (shares::kLeastSizeForPatience + problem_.variableCount));
    Scheduler scheduler(work_);
    scheduler.add(refine(), shares::kEqual);
    scheduler.add(listInAnyOrder(list.context()), unseen_ ? shares::kEqual : shares::kListBesideQuery,
                  [&] { return !list.isTooLong(); });
    int taken = 0;
    const auto goesOn = [&] {
      while (unseen_ && taken < list.sets().count()) note(list.modelAt(taken++));
      return !isDone();
    };
    const int ended = co_await scheduler.run(goesOn);
    if (ended == 1 && goesOn()) co_await tryEachOf(list);
  }

  void note(const MinimalModel& model) {
    if (!found_) found_ = model;
    if (!unseen_) return;
    work_.charge(sizeOf(*unseen_) / 4);
    hasSeenMore_ |= std::erase_if(*unseen_, [&](Lit lit) { return model.values.holds(lit); }) > 0;
  }

  Task<Outcome> findCandidate() {
    if (std::exchange(hasSeenMore_, false)) {
      candidates_.dropReplaceableClauses();
      candidates_.addReplaceableClause(*unseen_);
    }
    return candidates_.solve();
  }

  Task<> refine() {
    while (!isDone()) {
      const Outcome outcome = co_await findCandidate();
      if (outcome == Outcome::Unsatisfiable) co_return;
      const MinimalModel candidate = latestCandidate();
      MinimalModel smaller = candidate;
      const bool beaten = co_await minimiser_.minimise(smaller);
      if (!beaten || unseen_) note(smaller);
      if (beaten) refinement_.ruleOut(candidate, smaller);
    }
  }

  Task<> tryEachOf(ModelList& list) {
    for (int index = 0; index < list.sets().count() && !isDone();) {
      const Assignment& values = list.modelAt(index).values;
      Lits assumptions;
      for (const Lit member : problem_.objective) assumptions.push_back(values.trueLiteral(member.var()));
      for (const Var var : problem_.fixed) assumptions.push_back(values.trueLiteral(var));
      candidates_.assume(assumptions);
      const Outcome outcome = co_await findCandidate();
      if (outcome == Outcome::Satisfiable) note(latestCandidate());
      index += outcome == Outcome::Satisfiable ? 0 : 1;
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
  std::optional<Lits> unseen_;
  bool hasSeenMore_ = false;  // than the solver knows
};

}  // namespace

Task<std::optional<MinimalModel>> findMinimalModel(const Circumscription& problem,
                                                   const ConstraintList& definitions, Lits wanted,
                                                   Minimiser& minimiser, Work& work) {
  MinimalModelFinder finder(problem, minimiser, work);
  co_return co_await finder.find(definitions, wanted);
}

Task<std::optional<Lits>> literalsInNoMinimalModel(const Circumscription& problem, Lits lits, Work& work) {
  Minimiser minimiser(problem, work);
  MinimalModelFinder finder(problem, minimiser, work);
  co_return co_await finder.findNeverTrue(std::move(lits));
}

}  // namespace circlet
