#pragma once

#include "sets/minimal_model.h"

namespace circlet {

// For searches that are confined to a part of the problem, where a model can seem minimal and not be.
class Screen {
 public:
  virtual ~Screen() = default;

  // Names a solver whose models will be screened. It must last as long as any model is.
  virtual void watch(Solver& solver) = 0;
  // If the model is not minimal in the whole problem, no watched solver will find it again.
  virtual Task<bool> admits(const MinimalModel& model) = 0;
};

}  // namespace circlet
