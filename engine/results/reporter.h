// Line 5 of Algorithm 1: reports a minimal model, for each choice of twins and with each witness.
#pragma once

#include "results/result_writer.h"
#include "results/screen.h"
#include "results/waiting_models.h"
#include "results/witness_source.h"
#include "sets/found_sets.h"
#include "simplify/twins.h"

namespace circlet {

class Reporter {
 public:
  struct Limits {
    int witnesses;  // 0 means all
    int size;
    WeightSum weight;
    Lits decided = {};  // only models in which these hold are shown
  };

  // Without `witnesses`, a model is its own only witness.
  Reporter(const Circumscription& problem, const Ranking& ranking, FoundSets& found, const Twins& twins,
           ResultWriter& writer, WitnessSource* witnesses, Limits limits, Work& work);

  // From now on, models are reported only if the screen admits them.
  void screenWith(Screen& screen) { screen_ = &screen; }
  // Call it for each solver whose models are reported.
  void watch(Solver& solver) {
    if (screen_ != nullptr) screen_->watch(solver);
  }

  // In the order by weight, a model that costs more than the bound waits for it.
  Task<> report(const MinimalModel& model) { return screen_ == nullptr ? accept(model) : screen(model); }
  // For a model that is known to be minimal in the whole problem.
  Task<> accept(const MinimalModel& model);
  // No model that is yet to be found costs less than `bound`.
  Task<> reach(Cost bound);
  Task<> finish() { return reach({kBeyondAnyWeight}); }

  // In the order by weight, every result that is lighter than this has been written.
  WeightSum weightBound() const { return bound_[0]; }
  bool skippedLarger() const { return skippedLarger_; }
  bool skippedHeavier() const { return skippedHeavier_; }

 private:
  Task<> screen(const MinimalModel& model);
  bool withinLimits(LitSpan members);
  Task<> show(const MinimalModel& model);
  bool nextChoiceOfTwins(LitSpan first);
  Task<> reportWitnesses(const Assignment& values);

  const Circumscription& problem_;
  const Ranking& ranking_;
  FoundSets& found_;
  const Twins& twins_;
  ResultWriter& writer_;
  WitnessSource* witnesses_;
  Screen* screen_ = nullptr;
  Limits limits_;
  Work& work_;
  WaitingModels waiting_;
  Cost bound_;
  Cost cost_;
  bool skippedLarger_ = false;
  bool skippedHeavier_ = false;
  Lits choice_;
};

}  // namespace circlet
