#include "jobs.h"

#include "conflicts/mus_enumeration.h"
#include "explain/lattice.h"
#include "reports.h"
#include "run/enumeration.h"
#include "views.h"

namespace circlet {
namespace {

using emscripten::val;

std::vector<int> numbers(const val& array) { return emscripten::convertJSArrayToNumberVector<int>(array); }

Order orderNamed(const std::string& name) {
  if (name == "any") return Order::Any;
  return name == "weight" ? Order::ByWeight : Order::BySize;
}

SearchOptions searchOptions(const Problem& problem, const val& task) {
  const std::optional<Decimal> maxWeight = Decimal::parse(task["maxWeight"].as<std::string>());
  const auto enabled = [&](const char* name) { return task["accelerations"][name].as<bool>(); };
  return {.resultLimit = static_cast<int64_t>(task["limit"].as<double>()),
          .witnessLimit = task["witnesses"].as<int>(),
          .maxSize = task["maxSize"].as<int>(),
          .maxWeight = maxWeight ? maxWeight->inPlaces(problem.decimalPlaces) : kBeyondAnyWeight,
          .order = orderNamed(task["order"].as<std::string>()),
          .trace = task["trace"].as<bool>(),
          .accelerations = {enabled("blocked-clauses"), enabled("elimination"), enabled("twins"),
                            enabled("rotation"), enabled("shared-blocking"), enabled("supports"),
                            enabled("known-bounds"), enabled("strata"), enabled("sweeps"), enabled("covers")},
          .hardened = numbers(task["hard"])};
}

class Enumerating final : public Activity {
 public:
  Enumerating(const Problem& problem, SearchOptions options)
      : run_(problem, std::move(options)), decimalPlaces_(problem.decimalPlaces) {}
  Status advance(int64_t work) override { return run_.advance(work); }
  Results* results() override { return &run_.results(); }
  Json takeReport() override {
    const Decimal completeToWeight{run_.weightBound() - 1, decimalPlaces_};
    return jsonObject({{"lowerBound", run_.lowerBound()},
                       {"completeToWeight", onlyIf(completeToWeight.units >= 0, completeToWeight.text())},
                       {"sizeLimited", run_.sizeLimited()},
                       {"weightLimited", run_.weightLimited()},
                       {"steps", json(run_.takeSteps())}});
  }

 private:
  Enumeration run_;
  int decimalPlaces_;
};

class ListingMuses final : public Activity {
 public:
  ListingMuses(const Problem& problem, SearchOptions options) : run_(problem, std::move(options)) {}
  Status advance(int64_t work) override { return run_.advance(work); }
  Results* results() override { return &run_.results(); }
  Json takeReport() override { return jsonObject({{"sizeLimited", run_.skippedLarger()}}); }

 private:
  MusEnumeration run_;
};

// A task with one answer, which comes in its last report.
template <typename Start>
class Answering final : public Activity {
 public:
  explicit Answering(Start start) : task_(start(work_)) {}
  Status advance(int64_t work) override {
    work_.grant(work);
    done_ = task_.advance();
    return done_ ? Status::Complete : Status::Running;
  }
  Json takeReport() override { return done_ ? jsonObject({{"answer", task_.take()}}) : jsonObject({}); }

 private:
  Work work_;
  std::invoke_result_t<Start, Work&> task_;
  bool done_ = false;
};

template <typename Start>
std::unique_ptr<Activity> answering(Start start) {
  return std::make_unique<Answering<Start>>(start);
}

std::unique_ptr<Activity> startActivity(const Problem& problem, const val& task) {
  const auto type = task["type"].as<std::string>();
  if (type == "enumerate") return std::make_unique<Enumerating>(problem, searchOptions(problem, task));
  if (type == "mus") return std::make_unique<ListingMuses>(problem, searchOptions(problem, task));
  const std::vector<int> hard = numbers(task["hard"]);
  if (type == "query") {
    return answering([&](Work& work) {
      return answerQuery(problem, problem.queries.at(task["index"].as<int>()), hard, work);
    });
  }
  if (type == "why-not") {
    const Guess guess{numbers(task["trueAtoms"]), numbers(task["falseAtoms"]), numbers(task["dropped"])};
    return answering([&](Work& work) { return judgeGuess(problem, guess, hard, work); });
  }
  if (type == "lattice") {
    return answering([&](Work& work) {
      return subsetsWithModels(problem, emscripten::vecFromJSArray<std::string>(task["trueAtoms"]), hard,
                               work);
    });
  }
  return answering([&](Work& work) { return findHardConflict(problem, hard, work); });
}

}  // namespace

int Job::advance(double work) {
  report_ = "{}";
  const auto step = [&] {
    if (!activity_) activity_ = startActivity(problem_, task_);
    const Status status = activity_->advance(static_cast<int64_t>(work));
    report_ = activity_->takeReport().text;
    return static_cast<int>(status);
  };
  return unlessOutOfMemory(step, kOutOfMemory);
}

val Job::takeResults() {
  return viewOf(results() != nullptr ? results()->take() : std::span<const int32_t>());
}

}  // namespace circlet
