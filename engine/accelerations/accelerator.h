// The shortcuts that the options allow, for one search and its solver.
#pragma once

#include "accelerations/certified_rotation.h"
#include "accelerations/easy_cores.h"
#include "accelerations/implied_counts.h"
#include "accelerations/local_search.h"
#include "accelerations/shared_blocking.h"
#include "accelerations/strata.h"
#include "search/shortcuts.h"

namespace circlet {

class Accelerator final : public Shortcuts {
 public:
  Accelerator(const SearchContext& context, Solver& solver)
      : context_(context),
        enabled_(context.options.accelerations),
        rotates_(Rotation::suits(context)),
        walks_(rotates_ && LocalSearch::suits(context)),
        solver_(solver),
        sharedBlocking_(solver, context.found, context.work),
        strata_(context.work),
        impliedCounts_(context.problem, context.work) {}

  Task<> strengthen() override;
  Task<> relaxKnownCores(Objective& objective) override;
  Task<Outcome> solve(Solver& solver, Objective& objective) override;
  Task<> findMore(const MinimalModel& model) override;
  Task<bool> blockTogether(std::span<int> sets) override;

 private:
  void relaxCounts(Objective& objective);
  Task<Outcome> walkBeside(Task<Outcome> call, const Objective& objective);

  const SearchContext& context_;
  const Accelerations& enabled_;
  bool rotates_;
  bool walks_;
  bool foundOne_ = false;
  Solver& solver_;
  SharedBlocking sharedBlocking_;
  Strata strata_;
  EasyCores easyCores_;
  ImpliedCounts impliedCounts_;
  int64_t nextCountingAt_ = 0;
  std::optional<Rotation> rotation_;
  std::optional<CertifiedRotation> certified_;
  std::optional<LocalSearch> walk_;
  Account walking_{context_.work};
};

}  // namespace circlet
