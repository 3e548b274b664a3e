#include "simplify/clause_database.h"

#include <algorithm>

namespace circlet {

ClauseDatabase::ClauseDatabase(int variableCount, Work& work)
    : work_(work),
      occurrences_(2 * static_cast<size_t>(variableCount)),
      counts_(occurrences_.size()),
      frozen_(variableCount),
      pinned_(variableCount),
      marks_(occurrences_.size()),
      changes_(variableCount) {}

Task<> ClauseDatabase::load(const ConstraintList& theory) {
  Lits clause;
  for (int index = 0; index < theory.size(); ++index) {
    const Constraint constraint = theory[index];
    if (constraint.isClause()) {
      clause.assign(constraint.lits.begin(), constraint.lits.end());
      std::sort(clause.begin(), clause.end());
      clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
      const auto clash =
          std::adjacent_find(clause.begin(), clause.end(), [](Lit a, Lit b) { return a == ~b; });
      if (clash == clause.end()) add(clause);
    } else {
      cardinalities_.add(constraint);
      for (const Lit lit : constraint.lits) pin(lit.var());
      if (constraint.escape.exists()) pin(constraint.escape.var());
    }
    co_await work_.pause();
  }
}

ConstraintList ClauseDatabase::constraints() const {
  ConstraintList result = cardinalities_;
  for (int clause = 0; clause < clauseCount(); ++clause) {
    if (!removed(clause)) result.add({.lits = (*this)[clause]});
  }
  return result;
}

int ClauseDatabase::add(LitSpan clause) {
  for (const Lit lit : clause) {
    occurrences_[lit.index()].push_back(clauseCount());
    ++counts_[lit.index()];
  }
  clauses_.push_back({sizeOf(lits_), sizeOf(clause), false});
  lits_.insert(lits_.end(), clause.begin(), clause.end());
  noteChange(clause);
  work_.charge(5 + 4 * static_cast<int64_t>(clause.size()));
  return clauseCount() - 1;
}

void ClauseDatabase::remove(int clause) {
  clauses_[clause].removed = true;
  for (const Lit lit : (*this)[clause]) --counts_[lit.index()];
  noteChange((*this)[clause]);
}

void ClauseDatabase::removeEverywhere(LitSpan lits) {
  mark(lits);
  for (const int clause : clausesWith(lits[0])) {
    noteChange((*this)[clause]);
    const auto begin = lits_.begin() + clauses_[clause].begin;
    const auto end =
        std::remove_if(begin, begin + clauses_[clause].size, [&](Lit lit) { return marked(lit); });
    clauses_[clause].size = static_cast<int>(end - begin);
  }
  for (const Lit lit : lits) {
    occurrences_[lit.index()].clear();
    counts_[lit.index()] = 0;
  }
}

const std::vector<int>& ClauseDatabase::clausesWith(Lit lit) {
  std::vector<int>& list = occurrences_[lit.index()];
  if (sizeOf(list) != countWith(lit)) {
    work_.charge(sizeOf(list) / 4);
    std::erase_if(list, [&](int clause) { return removed(clause); });
  }
  return list;
}

void ClauseDatabase::mark(LitSpan lits) {
  ++stamp_;
  for (const Lit lit : lits) marks_[lit.index()] = stamp_;
  work_.charge(1 + sizeOf(lits) / 4);
}

void ClauseDatabase::noteChange(LitSpan lits) {
  ++revision_;
  for (const Lit lit : lits) changes_[lit.var()] = revision_;
  work_.charge(sizeOf(lits) / 4);
}

}  // namespace circlet
