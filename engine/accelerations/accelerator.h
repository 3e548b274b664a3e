// The shortcuts that the options allow, for one search and its solver.
#pragma once

#include "accelerations/rotation.h"
#include "accelerations/shared_blocking.h"
#include "accelerations/strata.h"
#include "search/shortcuts.h"

namespace circlet {

class Accelerator final : public Shortcuts {
 public:
  Accelerator(const SearchContext& context, Solver& solver)
      : context_(context),
        enabled_(context.options.accelerations),
        rotates_(enabled_.rotation && context.ranking.membersAreAlike() && FlipState::suits(context.problem)),
        solver_(solver),
        sharedBlocking_(solver, context.found, context.work),
        strata_(context.work) {}

  Task<> strengthen() override;
  void relaxKnownCores(Objective& objective) override;
  Task<Outcome> solve(Solver& solver, const Objective& objective) override;
  Task<> findMore(const MinimalModel& model) override;
  Task<bool> blockTogether(std::span<int> sets) override;

 private:
  const SearchContext& context_;
  const Accelerations& enabled_;
  bool rotates_;
  Solver& solver_;
  SharedBlocking sharedBlocking_;
  Strata strata_;
  std::optional<Rotation> rotation_;
};

}  // namespace circlet
