#pragma once

#include "logic/ranking.h"
#include "sets/minimal_model.h"

namespace circlet {

// Where a search hands in its minimal models. Each must then be among the found sets.
class Receiver {
 public:
  virtual ~Receiver() = default;

  // Call it for each solver whose models are reported.
  virtual void watch(Solver& /*solver*/) {}
  virtual Task<> report(const MinimalModel& model) { return accept(model); }
  // For a model that is known to be minimal in the whole problem, and not only under the decisions.
  virtual Task<> accept(const MinimalModel& model) = 0;
  // No model that is yet to be found costs less than `bound`.
  virtual Task<> reach(Cost /*bound*/) { co_return; }
  virtual int64_t resultCount() const = 0;
};

}  // namespace circlet
