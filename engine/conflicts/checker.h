// Says whether members of a part conflict, and shrinks them to a minimal conflict.
#pragma once

#include "conflicts/minimal_core.h"
#include "conflicts/part.h"

namespace circlet {

class Checker {
 public:
  Checker(const Part& part, const Accelerations& enabled, Work& work)
      : part_(part),
        enabled_(enabled),
        work_(work),
        solver_(work),
        minimiser_(part.problem, solver_, enabled.rotation, work) {}

  Task<> load();

  // Whether the members can all be kept. If not, core() has those that were blamed.
  Task<Outcome> check(const Members& members, int64_t budget = Work::kUnlimited);
  Members core() const { return membersIn(solver_.core()); }
  // A minimal subset of `members` that conflicts with `background`. All of them together must.
  Task<Members> shrink(const Members& members, const Members& background);
  CoreMinimiser& minimiser() { return minimiser_; }

 private:
  const Part& part_;
  const Accelerations& enabled_;
  Work& work_;
  Solver solver_;
  CoreMinimiser minimiser_;
};

}  // namespace circlet
