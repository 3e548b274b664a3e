#include "conflicts/minimal_core.h"

#include <algorithm>

namespace circlet {

CoreMinimiser::CoreMinimiser(const Circumscription& problem, Solver& solver, bool rotates, Work& work)
    : problem_(problem),
      solver_(solver),
      rotates_(rotates && problem.loops.empty() && FlipState::suits(problem)),
      work_(work) {}

Task<std::optional<Lits>> CoreMinimiser::minimise(Lits candidates, LitSpan background) {
  begin(candidates, background, false);
  const Outcome outcome = co_await check(candidates);
  if (outcome == Outcome::Satisfiable) co_return std::nullopt;
  dropUnblamed(candidates);
  co_await deleteInTurn(std::move(candidates));
  co_return thoseThatAre(Fate::Needed);
}

Task<Lits> CoreMinimiser::minimiseAll() {
  const Lits all = negated(problem_.objective);
  begin(all, {}, true);
  co_await deleteInTurn(all);
  co_return thoseThatAre(Fate::Needed);
}

// A call that finds a needed member pays for itself, so only the others count against the budget.
Task<Lits> CoreMinimiser::commonAmong(Lits core, int64_t budget) {
  begin(negated(problem_.objective), {}, true);
  const int64_t callBudget = budget / 4;
  while (!core.empty() && budget > 0) {
    const int64_t before = work_.spent();
    const Lit tried = core.back();
    core.pop_back();
    Lits others = thoseThatAre(Fate::Open);
    std::erase(others, tried);
    const Outcome outcome = co_await check(others, callBudget);
    if (outcome == Outcome::Satisfiable) {
      co_await noteNeeded(tried, core);
      continue;
    }
    if (outcome == Outcome::Unsatisfiable) solver_.keepBlamed(core);
    budget -= work_.spent() - before;
  }
  co_return thoseThatAre(Fate::Needed);
}

void CoreMinimiser::begin(LitSpan candidates, LitSpan background, bool forGood) {
  fates_.assign(problem_.variableCount, Fate::Free);
  for (const Lit member : problem_.objective) fates_[member.var()] = Fate::Dropped;
  for (const Lit kept : candidates) fates_[kept.var()] = Fate::Open;
  for (const Lit lit : background) fates_[lit.var()] = Fate::Held;
  assumed_.assign(background.begin(), background.end());
  forGood_ = forGood;
}

Task<Outcome> CoreMinimiser::check(const Lits& open, int64_t budget) {
  Lits assumptions = assumed_;
  assumptions.insert(assumptions.end(), open.begin(), open.end());
  solver_.assume(assumptions);
  return solver_.solve({}, budget);
}

Task<> CoreMinimiser::deleteInTurn(Lits open) {
  while (!open.empty()) {
    const Lit tried = open.back();
    open.pop_back();
    const Outcome outcome = co_await check(open);
    if (outcome == Outcome::Satisfiable) {
      co_await noteNeeded(tried, open);
    } else {
      dropUnblamed(open);
      settle(tried, Fate::Dropped);
    }
  }
}

void CoreMinimiser::dropUnblamed(Lits& open) {
  for (const Lit kept : solver_.keepBlamed(open)) settle(kept, Fate::Dropped);
}

// The solver's model keeps all the others that are not dropped.
Task<> CoreMinimiser::noteNeeded(Lit kept, Lits& open) {
  // For fewer, the calls that it could save cost less than it does.
  constexpr int kFewestToRotate = 8;
  fates_[kept.var()] = Fate::Needed;
  std::vector<Var> needed;
  if (rotates_ && (forGood_ || sizeOf(open) >= kFewestToRotate)) {
    if (!rotation_) rotation_.emplace(problem_, work_);
    needed = co_await rotation_->spread(solver_, kept.var(), fates_);
  }
  needed.push_back(kept.var());
  for (const Var member : needed) settle(~Lit::of(member), Fate::Needed);
  std::erase_if(open, [&](Lit other) { return fates_[other.var()] != Fate::Open; });
}

void CoreMinimiser::settle(Lit kept, Fate fate) {
  assert(!kept.positive());
  fates_[kept.var()] = fate;
  if (forGood_) {
    solver_.addClause(Lits{fate == Fate::Needed ? kept : ~kept});
  } else if (fate == Fate::Needed) {
    assumed_.push_back(kept);
  }
}

Lits CoreMinimiser::thoseThatAre(Fate fate) const {
  Lits kept = negated(problem_.objective);
  std::erase_if(kept, [&](Lit lit) { return fates_[lit.var()] != fate; });
  return kept;
}

}  // namespace circlet
