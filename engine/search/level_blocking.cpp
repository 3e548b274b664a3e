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
  constexpr int kLevelsSpeltOut = 16;
  if (levels_.empty()) return;
  Lits clause;
  std::vector<Lits> kept(levels_.size() + 1);
  for (const Lit lit : set) (isFixed_[lit.var()] ? clause : kept[problem_.levelOf(lit)]).push_back(~lit);
  for (int level = 0; level < sizeOf(levels_); ++level) {
    if (level % kLevelsSpeltOut == 0 && level > 0 && sizeOf(clause) > 1) clause = {abbreviate(clause)};
    clause.insert(clause.end(), kept[level].begin(), kept[level].end());
    if (kept[level].size() == levels_[level].members.size()) continue;
    clause.push_back(~moreThan(levels_[level], sizeOf(kept[level])));
    if (added_.insert(clause).second) solver_.addClause(clause);
    clause.pop_back();
  }
}

// A literal that is false whenever the whole clause is.
Lit LevelBlocking::abbreviate(const Lits& clause) {
  const auto [entry, isNew] = abbreviations_.try_emplace(clause);
  if (isNew) {
    entry->second = ~Lit::of(solver_.addImpliedVariable());
    Lits definition = clause;
    definition.push_back(~entry->second);
    solver_.addClause(definition);
  }
  return entry->second;
}

Lit LevelBlocking::moreThan(Level& level, int count) {
  if (level.members.size() == 1) return level.members[0];
  if (level.counter < 0) level.counter = solver_.addCounter(level.members);
  const auto [entry, isNew] = level.moreThan.try_emplace(count);
  if (isNew) {
    entry->second = Lit::of(solver_.addImpliedVariable());
    solver_.addLimit(level.counter, count, entry->second);
  }
  return entry->second;
}

}  // namespace circlet
