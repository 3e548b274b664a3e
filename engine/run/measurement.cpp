#include "run/measurement.h"

namespace circlet {

Task<Measurement> measure(const Problem& problem, SearchOptions options, int64_t budget, Work& work) {
  // Of one size, so that where it stops does not depend on the caller's slices.
  constexpr int64_t kSlice = 20'000;
  options.witnessLimit = 1;
  options.oneAtATime = true;
  Enumeration run(problem, std::move(options));
  Measurement measurement;
  for (Status status = Status::Running; status == Status::Running && run.workSpent() < budget;) {
    const int64_t before = run.workSpent();
    status = run.advance(kSlice);
    run.results().take();
    measurement.atResults.resize(run.results().count(), run.effort());
    measurement.complete = status == Status::Complete;
    work.charge(run.workSpent() - before);
    co_await work.pause();
  }
  measurement.total = run.effort();
  co_return measurement;
}

}  // namespace circlet
