// Shrinks a model to a minimal one, and adds nothing to the solver in doing so.
//
// Level by level, it tries to make each member false, those that the model lacks before those that it has. So
// it finds the lexicographically first model in that order, which is minimal, and is either this model or one
// that beats it. Mostly one SAT call does that, by branching in this order as OPTSAT does. Where that call is
// hard, there is a call for each member, as in linear search, since each then has only one thing to refute.
#pragma once

#include "sets/minimal_model.h"

namespace circlet {

class Minimiser {
 public:
  // May add constraints that every minimal model satisfies.
  using Strengthening = Task<> (*)(Solver&, const Circumscription&, Work&);

  Minimiser(const Circumscription& problem, Work& work, Strengthening strengthen = nullptr)
      : problem_(problem), variables_(problem.usedVariables()), work_(work), strengthen_(strengthen) {}

  // If some model beats `model`, replaces that by a minimal one that does, and gives true.
  Task<bool> minimise(MinimalModel& model);

  // After minimise(). Each member of the minimal model has a core: it, and the values of other members and of
  // R that force it. Gives, by variable, how many of these cores have it.
  Task<std::vector<int>> countCores(const MinimalModel& model);

  const std::vector<Var>& variables() const { return variables_; }

 private:
  int rankOf(Lit member, const Assignment& values) const {
    return 2 * problem_.levelOf(member) + (values.holds(member) ? 1 : 0);
  }
  Task<> searchLinearly(Lits members, Assignment& values);

  const Circumscription& problem_;
  std::vector<Var> variables_;
  Work& work_;
  Strengthening strengthen_;
  std::optional<Solver> solver_;
  bool loaded_ = false;
  int failures_ = 0;             // of the single call, in a row; those that it skips count too
  std::vector<int> coreCounts_;  // empty unless the search was linear
};

}  // namespace circlet
