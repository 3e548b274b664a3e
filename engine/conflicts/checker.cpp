#include "conflicts/checker.h"

#include <cassert>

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
    const std::optional<Lits> core = co_await minimiser_.minimise(keeping(members), kept);
    assert(core);
    co_return membersIn(*core);
  }
  part = co_await simplified(std::move(part), enabled_, work_);
  Checker inner(part, enabled_, work_);
  co_await inner.load();
  const Lits needed = co_await inner.minimiser_.minimiseAll();
  co_return part.originsOf(membersIn(needed));
}

}  // namespace circlet
