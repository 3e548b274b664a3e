// The difference between a model and one that beats it is a substitution that shrinks. No model on which that
// substitution works is minimal, so all of them are ruled out at once. This follows Janota, Grigore and
// Marques-Silva, "Counterexample guided abstraction refinement algorithm for propositional circumscription"
// (JELIA 2010).
#pragma once

#include "sets/minimal_model.h"

namespace circlet {

class Refinement {
 public:
  // `candidates` is the solver that is to find no such model again.
  Refinement(const Circumscription& problem, Solver& candidates, Work& work);

  void ruleOut(const MinimalModel& candidate, const MinimalModel& smaller);

 private:
  // How a substitution treats the varying atoms that differ between the two. Setting them suits implications;
  // flipping them suits parities. Both are sound, so both are used.
  enum class Substitution : uint8_t { Set, Flip };

  void ruleOut(const MinimalModel& candidate, const MinimalModel& smaller, Substitution substitution);
  Lit brokenBy(const Constraint& constraint, const Assignment& before, const Assignment& after,
               Substitution substitution);
  Lit fresh() { return Lit::of(candidates_.addVariable()); }

  const Circumscription& problem_;
  Solver& candidates_;
  Work& work_;
  std::vector<bool> inObjective_;
  std::vector<Var> others_;  // the used variables outside P
};

}  // namespace circlet
