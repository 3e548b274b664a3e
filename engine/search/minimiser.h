// Decides whether a model is minimal, by looking for a smaller one.
#pragma once

#include "sets/minimal_model.h"

namespace circlet {

class Minimiser {
 public:
  Minimiser(const Circumscription& problem, Work& work)
      : problem_(problem), variables_(problem.usedVariables()), solver_(work) {}

  Task<> load() { return solver_.load(problem_); }

  // If some model beats `model`, replaces that by one that is close to it, and returns true.
  Task<bool> improve(MinimalModel& model);

  const std::vector<Var>& variables() const { return variables_; }

 private:
  Task<bool> improveAt(int level, MinimalModel& model);

  const Circumscription& problem_;
  std::vector<Var> variables_;
  Solver solver_;
};

}  // namespace circlet
