#include "conflicts/checker.h"

#include <cassert>

#include "conflicts/minimal_core.h"

namespace circlet {
namespace {

// To simplify a constraint takes about as long as so many SAT calls spend on it.
constexpr int64_t kCallsToSimplify = 40;

}  // namespace

Task<> Checker::load() {
  co_await solver_.load(part_.problem);
  for (const Lit dropped : part_.problem.objective) solver_.prefer(dropped);
}

Task<Outcome> Checker::check(const Members& members, int64_t budget) {
  solver_.assume(keeping(members));
  return solver_.solve({}, budget);
}

Task<Members> Checker::shrink(const Members& members, const Members& background) {
  Part part = partOf(part_, members, background, work_);
  const int64_t costOfEachInTurn = static_cast<int64_t>(members.size()) * part_.problem.theory.size();
  if (costOfEachInTurn <= kCallsToSimplify * part.problem.theory.size()) {
    const Lits kept = keeping(background);
    const std::optional<Lits> core = co_await findMinimalCore(solver_, keeping(members), kept);
    assert(core);
    co_return membersIn(*core);
  }
  part = co_await simplified(std::move(part), enabled_, work_);
  Checker inner(part, enabled_, work_);
  co_await inner.load();
  const Members needed = co_await inner.dropInTurn();
  co_return part.originsOf(needed);
}

// Drops a member for good if the others still conflict, and with it all that were not blamed.
Task<Members> Checker::dropInTurn() {
  for (Members open = part_.everyMember(); !open.empty();) {
    const int tried = open.back();
    open.pop_back();
    const Outcome outcome = co_await check(open);
    if (outcome == Outcome::Satisfiable) {
      co_await noteNeeded(tried);
    } else {
      settle(united({tried}, without(open, core())), Fate::Dropped);
    }
    std::erase_if(open, [&](int member) { return fates_[member] != Fate::Open; });
  }
  co_return membersThatAre(Fate::Needed);
}

// A call that finds a needed member pays for itself, so only the others count against the budget.
Task<Members> Checker::commonAmong(Members conflict, int64_t budget) {
  const int64_t callBudget = budget / 4;
  while (!conflict.empty() && budget > 0) {
    const int64_t before = work_.spent();
    const int tried = conflict.back();
    conflict.pop_back();
    const Members others = without(membersThatAre(Fate::Open), {tried});
    const Outcome outcome = co_await check(others, callBudget);
    if (outcome == Outcome::Satisfiable) {
      co_await noteNeeded(tried);
      std::erase_if(conflict, [&](int member) { return fates_[member] != Fate::Open; });
      continue;
    }
    if (outcome == Outcome::Unsatisfiable) conflict = shared(conflict, core());
    budget -= work_.spent() - before;
  }
  co_return membersThatAre(Fate::Needed);
}

// The solver's model keeps all the others that are not dropped.
Task<> Checker::noteNeeded(int member) {
  fates_[member] = Fate::Needed;
  if (!rotation_ && enabled_.rotation && FlipState::suits(part_.problem)) rotation_.emplace(part_, work_);
  Members needed;
  if (rotation_) needed = co_await rotation_->spread(solver_, member, fates_);
  needed.push_back(member);
  settle(needed, Fate::Needed);
}

void Checker::settle(const Members& members, Fate fate) {
  for (const int member : members) {
    fates_[member] = fate;
    solver_.addClause(Lits{Lit::of(member, fate == Fate::Dropped)});
  }
}

Members Checker::membersThatAre(Fate fate) const {
  Members members = part_.everyMember();
  std::erase_if(members, [&](int member) { return fates_[member] != fate; });
  return members;
}

}  // namespace circlet
