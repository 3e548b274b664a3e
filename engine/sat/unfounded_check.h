// Looks for an unfounded set in a model of a program with head cycles. That is a hard problem by itself, so
// it has a second solver, as in GnT (Janhunen and others, 2006) and claspD (Gebser, Kaufmann and Schaub,
// 2013).
//
// A set of true atoms is unfounded if each rule for one of them has a body that fails without the set, or
// another true atom in its head that is outside the set.
#pragma once

#include "sat/solver.h"
#include "sat/trail.h"

namespace circlet {

class UnfoundedCheck {
 public:
  UnfoundedCheck(Loops::HeadCycles cycles, const Trail& model);

  // For a trail on which all variables of the loops have a value. Satisfiable means that there is such a set,
  // and Unknown that a pause is due; the next call then goes on.
  Outcome run();

  // After Satisfiable. The trail makes it false, and every answer set makes it true.
  Lits loopClause() const;

 private:
  Lit copyOf(Lit lit);
  // True in the model, and outside the set.
  Lit staying(Lit lit);
  void addRule(const Loops::HeadCycles::Rule& rule);
  bool isInSet(Var atom) const { return inSet_[atom].exists() && solver_.holds(inSet_[atom]); }
  void addWaysIn(const Loops::HeadCycles::Rule& rule, Lits& clause) const;

  Loops::HeadCycles cycles_;
  const Trail& model_;
  Solver solver_;
  // By variable of the model. Each is a literal of the solver here.
  Lits copies_;
  Lits inSet_;
  Lits staying_;
  std::vector<Var> copied_;
  Lits assumed_;
  std::optional<Task<Outcome>> call_;
};

}  // namespace circlet
