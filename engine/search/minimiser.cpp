#include "search/minimiser.h"

#include "work/shares.h"
#include "work/stable_sort.h"

namespace circlet {

Task<bool> Minimiser::minimise(MinimalModel& model) {
  // A call may have been abandoned in the middle of loading.
  if (!loaded_) {
    co_await solver_.emplace(work_).load(problem_);
    if (strengthen_ != nullptr) co_await strengthen_(*solver_, problem_, work_);
    loaded_ = true;
  }
  Solver& solver = *solver_;
  Lits held;
  for (const Var var : problem_.fixed) held.push_back(model.values.trueLiteral(var));
  Lits tried;
  Preferences ranks;
  for (const Lit member : problem_.objective) {
    const int rank = rankOf(member, model.values);
    (rank == 0 ? held : tried).push_back(~member);
    if (problem_.levelCount > 1) ranks.setLevel(member.var(), rank);
  }
  solver.assume(held);
  solver.branchFirstOn(tried, ranks);
  for (const Var var : variables_) solver.suggest(model.values.trueLiteral(var));

  coreCounts_.clear();
  Assignment values = model.values;
  const int64_t patience =
      shares::kPatienceOfMinimiser * (shares::kLeastSizeForPatience + sizeOf(variables_));
  const Outcome outcome = co_await solver.solve({}, failures_ < shares::kFailuresOfMinimiser ? patience : 0);
  failures_ = outcome == Outcome::Satisfiable ? 0 : (failures_ + 1) % (8 * shares::kFailuresOfMinimiser);
  assert(outcome != Outcome::Unsatisfiable);
  if (outcome == Outcome::Satisfiable) {
    solver.copyModel(variables_, values);
  } else {
    solver.branchFirstOn({});
    co_await searchLinearly(negated(tried), values);
  }
  if (values.holdsAll(model.trueObjective)) co_return false;
  model.values = std::move(values);
  model.noteMembers(problem_);
  assert(problem_.isSatisfiedBy(model.values));
  co_return true;
}

Task<> Minimiser::searchLinearly(Lits members, Assignment& values) {
  Solver& solver = *solver_;
  coreCounts_.resize(problem_.variableCount);
  Lits stack;
  bool moved = true;
  for (auto next = members.begin(); next != members.end(); ++next) {
    if (std::exchange(moved, false))
      stableSort(next, members.end(), [&](Lit a, Lit b) { return rankOf(a, values) < rankOf(b, values); });
    stack.push_back(~*next);
    if (!values.holds(*next)) continue;
    const Outcome outcome = co_await solver.solve(stack);
    moved = outcome == Outcome::Satisfiable;
    if (moved) {
      solver.copyModel(variables_, values);
    } else {
      for (const Lit lit : solver.core()) ++coreCounts_[lit.var()];
      stack.pop_back();
    }
    work_.charge(sizeOf(problem_.objective) / 8);
    co_await work_.pauseOrPassTurn();
  }
}

Task<std::vector<int>> Minimiser::countCores(const MinimalModel& model) {
  if (!coreCounts_.empty()) co_return coreCounts_;
  std::vector<int> counts(problem_.variableCount);
  for (const Lit member : model.trueObjective) {
    ++counts[member.var()];
    for (const Lit cause : solver_->causesOf(member)) ++counts[cause.var()];
    co_await work_.pauseOrPassTurn();
  }
  co_return counts;
}

}  // namespace circlet
