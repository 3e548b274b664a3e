// MiniSat's assignment and clause arena, as a propagator sees them.
#pragma once

#include "sat/minisat.h"
#include "work/work.h"

namespace circlet {

using Minisat::CRef;
using Minisat::CRef_Undef;

class Trail : public Minisat::Solver {
 public:
  explicit Trail(Work& work) : work_(work) {}

  Work& work() const { return work_; }

  bool isTrue(Lit lit) const { return Minisat::toInt(value(toMinisat(lit))) == 0; }
  bool isFalse(Lit lit) const { return isTrue(~lit); }
  bool isUnassigned(Lit lit) const { return Minisat::toInt(assigns[lit.var()]) >= 2; }
  bool mayBranchOn(Var var) const { return decision[var] != 0; }
  int levelOf(Var var) const { return level(var) + disguised_[var]; }
  int currentLevel() const { return decisionLevel(); }

  // The true literals, in the order of their assignment.
  int size() const { return trail.size(); }
  Lit operator[](int index) const { return fromMinisat(trail[index]); }

  // Conflict analysis never reads the first literal of a reason, so several literals can share one.
  void imply(Lit lit, CRef reason) { uncheckedEnqueue(toMinisat(lit), reason); }

  Minisat::Clause& clauseAt(CRef clause) { return ca[clause]; }
  // The clauses that are not learnt.
  const Minisat::vec<CRef>& givenClauses() const { return clauses; }
  // A clause that nothing watches. Its owner must relocate() it at each garbage collection.
  CRef allocate(LitSpan lits, bool learnt = false);
  void relocate(CRef& clause, Minisat::ClauseAllocator& to) { ca.reloc(clause, to); }
  // A reason or a conflict that is freed when the present level is undone.
  CRef explanation(LitSpan lits);
  // Keeps a clause until it is forgotten, and watches its first two literals.
  CRef learn(LitSpan lits) { return keepLearnt(allocate(lits, true)); }

 protected:
  struct Explanation {
    int level;
    CRef clause;
  };

  CRef keepLearnt(CRef clause);
  void freeExplanationsAbove(int target);

  Work& work_;
  std::vector<Explanation> explanations_;
  std::vector<uint8_t> disguised_;  // by variable: 1 if it is at level 1, and MiniSat has been told 0

 private:
  Minisat::vec<Minisat::Lit> copied_;
};

}  // namespace circlet
