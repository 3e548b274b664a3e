// Line 5 of Algorithm 1: reports a minimal model, for each choice of twins and with each witness.
#pragma once

#include "results/receiver.h"
#include "results/result_writer.h"
#include "results/screen.h"
#include "results/waiting_models.h"
#include "results/witness_source.h"
#include "sets/found_sets.h"
#include "simplify/twins.h"

namespace circlet {

class Reporter final : public Receiver {
 public:
  struct Limits {
    int witnesses;  // 0 means all
    int size;
    WeightSum weight;
    Lits decided = {};  // only models in which these hold are shown
    // If set, only models are shown that cost at most so much more than the first, at each level.
    std::optional<WeightSum> tie = {};
  };

  // Without `witnesses`, a model is its own only witness.
  Reporter(const Circumscription& problem, const Ranking& ranking, FoundSets& found, const Twins& twins,
           ResultWriter& writer, WitnessSource* witnesses, Limits limits, Work& work);

  // From now on, models are reported only if the screen admits them.
  void screenWith(Screen& screen) { screen_ = &screen; }
  void watch(Solver& solver) override {
    if (screen_ != nullptr) screen_->watch(solver);
  }

  Task<> report(const MinimalModel& model) override {
    return screen_ == nullptr ? accept(model) : screen(model);
  }
  // In the order by weight, a model that costs more than the bound waits for it.
  Task<> accept(const MinimalModel& model) override;
  Task<> reach(Cost bound) override;
  int64_t resultCount() const override { return writer_.count(); }
  Task<> finish() { return reach({kBeyondAnyWeight}); }

  // In the order by weight, every result that is lighter than this has been written.
  WeightSum weightBound() const { return bound_[0]; }
  // Whether no model is left that ties with the first, given that none costs less than this.
  bool isPastTies(WeightSum least) const {
    return pastTies_ ||
           (ranking_.levelCount() == 1 && !first_.empty() && least > first_[0] + limits_.tie.value_or(0));
  }
  bool skippedLarger() const { return skippedLarger_; }
  bool skippedHeavier() const { return skippedHeavier_; }

 private:
  Task<> screen(const MinimalModel& model);
  bool withinLimits(LitSpan members);
  bool tiesWithFirst(LitSpan members);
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
  Cost first_;
  bool pastTies_ = false;
  bool skippedLarger_ = false;
  bool skippedHeavier_ = false;
  Lits choice_;
};

}  // namespace circlet
