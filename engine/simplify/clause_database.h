// The clauses of a theory, indexed by literal, for the simplifications to work on.
//
// A simplification may change the models, but only in variables that are not frozen: each assignment of the
// frozen ones must extend to a model afterwards exactly when it did before.
#pragma once

#include "logic/circumscription.h"
#include "work/work.h"

namespace circlet {

class ClauseDatabase {
 public:
  ClauseDatabase(int variableCount, Work& work);

  // Cardinality constraints are set aside, and their variables pinned.
  Task<> load(const ConstraintList& theory);
  ConstraintList constraints() const;

  int variableCount() const { return sizeOf(frozen_); }
  void freeze(Var var) { frozen_[var] = true; }
  bool frozen(Var var) const { return frozen_[var]; }
  // A pinned variable is frozen, and matters in some way that the clauses do not show.
  void pin(Var var) { frozen_[var] = pinned_[var] = true; }
  bool pinned(Var var) const { return pinned_[var]; }

  // The clause must have no variable twice.
  int add(LitSpan clause);
  void remove(int clause);
  // Makes literals false. They must all occur in the same clauses.
  void removeEverywhere(LitSpan lits);

  int clauseCount() const { return sizeOf(clauses_); }
  bool removed(int clause) const { return clauses_[clause].removed; }
  LitSpan operator[](int clause) const {
    return LitSpan(lits_).subspan(clauses_[clause].begin, clauses_[clause].size);
  }
  // In ascending order. A clause that is removed meanwhile stays listed until the next call.
  const std::vector<int>& clausesWith(Lit lit);
  int countWith(Lit lit) const { return counts_[lit.index()]; }

  // One set of marked literals, to compare clauses with.
  void mark(LitSpan lits);
  bool marked(Lit lit) const { return marks_[lit.index()] == stamp_; }

  // A variable has changed when it has lost or gained a clause since the given revision.
  int64_t revision() const { return revision_; }
  bool changedSince(Var var, int64_t revision) const { return changes_[var] > revision; }

  Work& work() { return work_; }

 private:
  struct Clause {
    int begin;
    int size;
    bool removed;
  };

  void noteChange(LitSpan lits);

  Work& work_;
  Lits lits_;
  std::vector<Clause> clauses_;
  ConstraintList cardinalities_;
  std::vector<std::vector<int>> occurrences_;
  std::vector<int> counts_;
  std::vector<bool> frozen_;
  std::vector<bool> pinned_;
  std::vector<uint32_t> marks_;
  uint32_t stamp_ = 0;
  std::vector<int64_t> changes_;
  int64_t revision_ = 0;
};

}  // namespace circlet
