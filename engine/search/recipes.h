// The difference between a model and one that beats it is a recipe for shrinking. No model on which that
// recipe works is minimal, so all of them are ruled out at once. This follows Janota, Grigore and
// Marques-Silva, "Counterexample guided abstraction refinement algorithm for propositional circumscription"
// (JELIA 2010).
#pragma once

#include "sets/minimal_model.h"

namespace circlet {

class Recipes {
 public:
  // `candidates` is the solver that is to find no such model again.
  Recipes(const Circumscription& problem, Solver& candidates, Work& work);

  void ruleOut(const MinimalModel& candidate, const MinimalModel& smaller);

 private:
  // How a recipe treats the varying atoms that differ between the two. Setting them suits implications;
  // flipping them suits parities. Both are sound, so both are used.
  enum class Recipe : uint8_t { Set, Flip };

  void ruleOut(const MinimalModel& candidate, const MinimalModel& smaller, Recipe recipe);
  Lit brokenByRecipe(const Constraint& constraint, const Assignment& before, const Assignment& after,
                     Recipe recipe);
  Lit fresh() { return Lit::of(candidates_.addVariable()); }

  const Circumscription& problem_;
  Solver& candidates_;
  Work& work_;
  std::vector<bool> inObjective_;
  std::vector<Var> others_;  // the used variables outside P
};

}  // namespace circlet
