#include "search/level_blocking.h"

namespace circlet {

LevelBlocking::LevelBlocking(Solver& solver, const Circumscription& problem)
    : solver_(solver), problem_(problem), levels_(problem.levelCount - 1), isFixed_(problem.variableCount) {
  for (const Lit member : problem.objective) {
    if (problem.levelOf(member) < sizeOf(levels_)) levels_[problem.levelOf(member)].members.push_back(member);
  }
  for (const Var var : problem.fixed) isFixed_[var] = true;
}

void LevelBlocking::block(LitSpan set) {
  for (int level = 0; level < sizeOf(levels_); ++level) {
    Lits clause;
    int count = 0;
    for (const Lit lit : set) {
      if (isFixed_[lit.var()] || problem_.levelOf(lit) <= level) clause.push_back(~lit);
      if (!isFixed_[lit.var()] && problem_.levelOf(lit) == level) ++count;
    }
    if (count == sizeOf(levels_[level].members)) continue;
    clause.push_back(~moreThan(levels_[level], count));
    if (added_.insert(clause).second) solver_.addClause(clause);
  }
}

Lit LevelBlocking::moreThan(Level& level, int count) {
  if (level.counter < 0) level.counter = solver_.addCounter(level.members);
  const auto [entry, isNew] = level.moreThan.try_emplace(count);
  if (isNew) {
    entry->second = Lit::of(solver_.addImpliedVariable());
    solver_.addLimit(level.counter, count, entry->second);
  }
  return entry->second;
}

}  // namespace circlet
