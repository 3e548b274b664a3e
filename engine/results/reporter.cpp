#include "results/reporter.h"

namespace circlet {

Task<> Reporter::report(const MinimalModel& model) {
  found_.add(model);
  choice_ = model.trueObjective;
  work_.charge(20 + 2 * sizeOf(choice_));
  do {
    if (witnesses_ == nullptr) {
      co_await writer_.write(choice_, model.values, false);
    } else {
      co_await reportWitnesses(model.values);
    }
  } while (nextChoiceOfTwins(model.trueObjective));
}

// Counts like an odometer, with a ring of twins for each wheel.
bool Reporter::nextChoiceOfTwins(LitSpan first) {
  for (int wheel = sizeOf(choice_) - 1; wheel >= 0; --wheel) {
    choice_[wheel] = twins_.next(choice_[wheel]);
    if (choice_[wheel] != first[wheel]) return true;
  }
  return false;
}

Task<> Reporter::reportWitnesses(const Assignment& values) {
  // Another search must not put its results among these.
  work_.holdTurn(true);
  witnesses_->begin(choice_, values);
  for (int64_t count = 0; witnessLimit_ == 0 || count < witnessLimit_; ++count) {
    const bool found = co_await witnesses_->next();
    if (!found) break;
    co_await writer_.write(choice_, witnesses_->values(), count > 0);
  }
  work_.holdTurn(false);
}

}  // namespace circlet
