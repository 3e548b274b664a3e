#include "diagnosis/diagnosis_run.h"

#include "work/scheduler.h"

namespace circlet {

namespace {

// Once one is refuted, the search goes on for so many more, or for as long again as it has taken.
constexpr size_t kRefutedBeforeRestart = 150;
constexpr int kMostObservationsAdded = 3;

// A greedy cover. `refuted` has the observations that refute each candidate.
std::vector<int> mostTelling(std::vector<std::vector<int>> refuted, int observationCount) {
  std::vector<int> chosen;
  while (!refuted.empty() && sizeOf(chosen) < kMostObservationsAdded) {
    std::vector<int> counts(observationCount);
    for (const std::vector<int>& observations : refuted) {
      for (const int observation : observations) ++counts[observation];
    }
    const int best = chosen.emplace_back(
        static_cast<int>(std::max_element(counts.begin(), counts.end()) - counts.begin()));
    std::erase_if(refuted, [&](const std::vector<int>& some) {
      return std::find(some.begin(), some.end(), best) != some.end();
    });
  }
  return chosen;
}

}  // namespace

bool DiagnosisRun::suits(const SearchOptions& options) {
  return !options.asPublished() && std::none_of(options.decisions.begin(), options.decisions.end(),
                                                [](const Decision& decision) { return decision.included; });
}

DiagnosisRun::DiagnosisRun(const Circuit& circuit, SearchOptions options)
    : circuit_(circuit),
      options_(std::move(options)),
      results_(work_, std::exchange(options_.resultLimit, 0), false),
      relay_(results_),
      prober_(circuit, work_),
      task_(run()) {
  options_.grouped = false;
}

Status DiagnosisRun::advance(int64_t work) {
  work_.grant(work);
  if (!results_.full() && task_.advance()) return Status::Complete;
  return results_.full() ? Status::Limit : Status::Running;
}

Task<> DiagnosisRun::run() {
  std::vector<int> observations;
  for (;;) {
    const std::vector<int> refuting = co_await search(observations);
    if (refuting.empty()) co_return;
    observations.insert(observations.end(), refuting.begin(), refuting.end());
  }
}

Task<std::vector<int>> DiagnosisRun::search(const std::vector<int>& observations) {
  const Problem problem = diagnosisProblem(circuit_, observations);
  Enumeration candidates(problem, options_);
  std::vector<std::vector<int>> refuted;
  int64_t patience = Work::kUnlimited;
  const auto goesOn = [&] {
    return refuted.size() < kRefutedBeforeRestart && candidates.workSpent() < patience;
  };
  for (Status status = Status::Running; status == Status::Running && goesOn();) {
    status = advanceWithin(candidates, work_);
    const std::vector<ResultView> found = resultsIn(candidates.results().take());
    for (const ResultView& candidate : found) {
      if (relay_.has(candidate) || refuted.size() == kRefutedBeforeRestart) continue;
      std::vector<int> refuting = co_await prober_.refutations(candidate.set);
      if (!refuting.empty()) refuted.push_back(std::move(refuting));
      // After a refutation, a smaller diagnosis may be missing.
      if (refuted.empty()) co_await relay_.pass(candidate);
    }
    if (refuted.empty()) bounds_.raiseTo(candidates.bounds());
    if (!refuted.empty()) patience = std::min(patience, 2 * candidates.workSpent());
    co_await work_.pause();
  }
  co_return mostTelling(std::move(refuted), sizeOf(circuit_.observations));
}

}  // namespace circlet
