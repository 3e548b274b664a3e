#include "results/reporter.h"

namespace circlet {
namespace {

std::vector<Var> shownOrFixed(const ResultWriter& writer, const Circumscription& problem) {
  std::vector<Var> variables = writer.inspectedVariables();
  variables.insert(variables.end(), problem.fixed.begin(), problem.fixed.end());
  return variables;
}

Task<> nothing() { co_return; }

}  // namespace

Reporter::Reporter(const Circumscription& problem, const Ranking& ranking, FoundSets& found,
                   const Twins& twins, ResultWriter& writer, WitnessSource* witnesses, Limits limits,
                   Work& work)
    : problem_(problem),
      ranking_(ranking),
      found_(found),
      twins_(twins),
      writer_(writer),
      witnesses_(witnesses),
      limits_(std::move(limits)),
      work_(work),
      waiting_(shownOrFixed(writer, problem), problem.variableCount),
      bound_(problem.levelCount) {}

Task<> Reporter::screen(const MinimalModel& model) {
  // Another search must not find it too meanwhile.
  work_.holdTurn(true);
  const bool admitted = co_await screen_->admits(model);
  work_.holdTurn(false);
  if (admitted) co_await accept(model);
}

// Not a coroutine itself, since it may be called a million times a second.
Task<> Reporter::accept(const MinimalModel& model) {
  found_.add(model);
  work_.charge(20 + 2 * sizeOf(model.trueObjective));
  if (!model.values.holdsAll(limits_.decided) || !withinLimits(model.trueObjective)) return nothing();
  if (!ranking_.byWeight()) return show(model);
  ranking_.costOf(model.trueObjective, cost_);
  assert(!isCheaper(cost_, bound_));
  if (cost_ == bound_) return show(model);
  waiting_.add(cost_, model);
  return nothing();
}

Task<> Reporter::reach(Cost bound) {
  while (waiting_.count() > 0 && !isCheaper(bound, waiting_.leastCost())) {
    bound_ = waiting_.leastCost();
    co_await show(waiting_.takeCheapest());
  }
  if (isCheaper(bound_, bound)) bound_ = std::move(bound);
}

bool Reporter::withinLimits(LitSpan members) {
  const bool larger = sizeOf(members) > limits_.size;
  const bool heavier = limits_.weight < kBeyondAnyWeight && problem_.weightOf(members) > limits_.weight;
  skippedLarger_ |= larger;
  skippedHeavier_ |= heavier;
  return !larger && !heavier;
}

bool Reporter::tiesWithFirst(LitSpan members) {
  ranking_.costOf(members, cost_);
  if (first_.empty()) first_ = cost_;
  for (int level = 0; level < sizeOf(cost_); ++level)
    pastTies_ |= cost_[level] > first_[level] + limits_.tie.value_or(0);
  if (pastTies_) work_.endSlice();
  return !pastTies_;
}

Task<> Reporter::show(const MinimalModel& model) {
  if (limits_.tie && !tiesWithFirst(model.trueObjective)) co_return;
  choice_ = model.trueObjective;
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
  for (int64_t count = 0; limits_.witnesses == 0 || count < limits_.witnesses; ++count) {
    const bool found = co_await witnesses_->next();
    if (!found) break;
    co_await writer_.write(choice_, witnesses_->values(), count > 0);
  }
  work_.holdTurn(false);
}

}  // namespace circlet
