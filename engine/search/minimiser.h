// Shrinks a model to a minimal one, in one SAT call that adds nothing to the solver.
//
// The call branches on the members first and makes each false, as OPTSAT does. Level by level, it takes the
// members that the model lacks before those that it has. So it finds the lexicographically first model in
// that order, which is minimal, and is either this model or one that beats it.
#pragma once

#include "sets/minimal_model.h"

namespace circlet {

class Minimiser {
 public:
  Minimiser(const Circumscription& problem, Work& work)
      : problem_(problem), variables_(problem.usedVariables()), work_(work) {}

  // If some model beats `model`, replaces that by a minimal one that does, and gives true.
  Task<bool> minimise(MinimalModel& model);

  // After minimise(), for a member of the minimal model: values of other members and of R that force it.
  Lits causesOf(Lit member) { return solver_->causesOf(member); }

  const std::vector<Var>& variables() const { return variables_; }

 private:
  const Circumscription& problem_;
  std::vector<Var> variables_;
  Work& work_;
  std::optional<Solver> solver_;
  bool loaded_ = false;
};

}  // namespace circlet
