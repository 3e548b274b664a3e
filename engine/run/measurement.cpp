#include "run/measurement.h"

#include "work/scheduler.h"

namespace circlet {

Task<Measurement> measure(const Problem& problem, SearchOptions options, int64_t budget, Work& work) {
  options.witnessLimit = 1;
  options.oneAtATime = true;
  Enumeration run(problem, std::move(options));
  Measurement measurement;
  for (Status status = Status::Running; status == Status::Running && run.workSpent() < budget;) {
    status = advanceWithin(run, work);
    run.results().take();
    measurement.atResults.resize(run.results().count(), run.effort());
    measurement.complete = status == Status::Complete;
    co_await work.pause();
  }
  measurement.total = run.effort();
  co_return measurement;
}

}  // namespace circlet
