#pragma once

#include "logic/literal.h"
#include "work/task.h"

namespace circlet {

// The models that share a minimal model's values of P and R, one at a time.
class WitnessSource {
 public:
  virtual ~WitnessSource() = default;

  virtual void begin(LitSpan trueObjective, const Assignment& values) = 0;
  // False when there is none left.
  virtual Task<bool> next() = 0;
  // The latest witness, on Z and R.
  virtual const Assignment& values() const = 0;
};

}  // namespace circlet
