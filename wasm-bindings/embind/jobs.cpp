#include "jobs.h"

#include <algorithm>

#include "activities.h"
#include "conflicts/mus_enumeration.h"
#include "explain/clash.h"
#include "explain/lattice.h"
#include "explain/model_search.h"
#include "explain/satisfaction.h"
#include "full_engine.h"
#include "network_reports.h"
#include "reports.h"
#include "run/enumeration.h"
#include "views.h"

namespace circlet {
namespace {

using emscripten::val;

// The API has checked every name, so this is a fault of its own, and must not pass for an answer.
[[noreturn]] void refuseName(const char* what, const std::string& name) {
  val::global("TypeError").new_(std::string("the engine knows no ") + what + " \"" + name + "\"").throw_();
}

Order orderNamed(const std::string& name) {
  if (name == "size") return Order::BySize;
  if (name == "weight" || name == "probability") return Order::ByWeight;
  if (name == "any") return Order::Any;
  refuseName("order", name);
}

Accelerations accelerationsWithout(const val& names) {
  Accelerations accelerations;
  if (names.isUndefined()) return accelerations;
  for (const std::string& name : emscripten::vecFromJSArray<std::string>(names)) {
    const auto row = std::find_if(kAccelerationSwitches.begin(), kAccelerationSwitches.end(),
                                  [&](const AccelerationSwitch& other) { return other.name == name; });
    if (row == kAccelerationSwitches.end()) refuseName("acceleration", name);
    accelerations.*row->enabled = false;
  }
  return accelerations;
}

template <typename Value>
Value valueOr(const val& given, Value otherwise) {
  return given.isUndefined() ? otherwise : given.as<Value>();
}

Decisions decisionsOf(const val& task) {
  Decisions decisions;
  for (const val& entry : emscripten::vecFromJSArray<val>(task["decisions"]))
    decisions.push_back(
        {entry["softNumber"].as<int>(), entry["atom"].as<int>(), entry["included"].as<bool>()});
  return decisions;
}

std::vector<NamedCount> countsIn(const val& task) {
  std::vector<NamedCount> counts;
  for (const val& entry : emscripten::vecFromJSArray<val>(task["constraints"])) {
    NamedCount& count = counts.emplace_back(NamedCount{{}, entry["atLeast"].as<int>()});
    for (const val& literal : emscripten::vecFromJSArray<val>(entry["literals"]))
      count.literals.push_back({literal["name"].as<std::string>(), literal["value"].as<bool>()});
  }
  return counts;
}

class Enumerating final : public Activity {
 public:
  Enumerating(const Problem& problem, SearchOptions options)
      : byMethod_(!options.method.empty()),
        run_(problem, std::move(options)),
        decimalPlaces_(problem.decimalPlaces) {}
  Status advance(int64_t work) override { return run_.advance(work); }
  Results* results() override { return &run_.results(); }
  Json takeReport() override {
    const std::vector<std::vector<int>> twins = run_.takeTwins();
    return joined(reportOf(run_.bounds(), decimalPlaces_),
                  jsonObject({{"twins", onlyIf(!twins.empty(), twins)},
                              {"work", run_.workSpent()},
                              {"effort", onlyIf(byMethod_, run_.effort())},
                              {"steps", json(run_.takeSteps())}}));
  }

 private:
  bool byMethod_;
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

Task<Json> conflictRead(const Reading& source, std::vector<int> among, std::vector<int> hard, Work& work) {
  const std::optional<ConflictReading> reading =
      co_await readConflict(source.problem, std::move(among), std::move(hard), work);
  co_return reading ? conflictAsJson(source, *reading) : Json{"null"};
}

Task<Json> clampsFollowed(const Reading& reading, val task) {
  Lits clamps;
  for (const int index : numbers(task["clamps"])) clamps.push_back(Lit::fromIndex(index));
  const Setting setting{task["scenario"].as<int>(), task["variant"].as<int>()};
  co_return effectOf(reading, clamps, setting.scenario < 0 ? std::nullopt : std::optional(setting));
}

}  // namespace

SearchOptions searchOptions(const Problem& problem, const val& task) {
  const val given = task["options"];
  const SearchOptions defaults;
  const std::optional<Decimal> maxWeight = Decimal::parse(valueOr(given["maxWeight"], std::string()));
  return {.resultLimit = static_cast<int64_t>(valueOr(given["limit"], 0.0)),
          .witnessLimit = valueOr(given["witnesses"], defaults.witnessLimit),
          .maxSize = valueOr(given["maxSize"], defaults.maxSize),
          .maxWeight = maxWeight ? maxWeight->inPlaces(problem.decimalPlaces) : defaults.maxWeight,
          .order = orderNamed(given["order"].as<std::string>()),
          .smallest = valueOr(given["smallest"], defaults.smallest),
          .trace = valueOr(given["trace"], defaults.trace),
          .accelerations = accelerationsWithout(given["without"]),
          .hardened = numbers(task["hard"]),
          .decisions = decisionsOf(task),
          .grouped = valueOr(given["group"], defaults.grouped),
          .method = valueOr(given["algorithm"], defaults.method),
          .groupSize = valueOr(given["groupSize"], defaults.groupSize)};
}

Json reportOf(const Bounds& bounds, int decimalPlaces) {
  const Decimal completeToWeight{bounds.weight - 1, decimalPlaces};
  return jsonObject({{"lowerBound", bounds.size},
                     {"completeToWeight", onlyIf(completeToWeight.units >= 0, completeToWeight.text())},
                     {"sizeLimited", bounds.sizeLimited},
                     {"weightLimited", bounds.weightLimited}});
}

std::unique_ptr<Activity> startActivity(const Reading& reading, const val& task) {
  const Problem& problem = reading.problem;
  const auto type = task["type"].as<std::string>();
  if (type == "enumerate") return std::make_unique<Enumerating>(problem, searchOptions(problem, task));
  if (type == "mus") return std::make_unique<ListingMuses>(problem, searchOptions(problem, task));
  if (type == "measure") {
    return answering([&](Work& work) {
      return measure(problem, searchOptions(problem, task), static_cast<int64_t>(task["budget"].as<double>()),
                     work);
    });
  }
  const std::vector<int> hard = numbers(task["hard"]);
  if (type == "query") {
    return answering([&](Work& work) {
      return answerQuery(problem, problem.queries.at(task["index"].as<int>()), hard, work);
    });
  }
  if (type == "why-not")
    return answering([&](Work& work) { return judgeGuess(problem, guessOf(task), hard, work); });
  if (type == "consequences")
    return answering([&](Work& work) { return findConsequences(problem, hard, work); });
  if (type == "lattice") {
    return answering([&](Work& work) {
      return subsetsWithModels(problem, emscripten::vecFromJSArray<std::string>(task["trueAtoms"]), hard,
                               work);
    });
  }
  if (type == "clash")
    return answering([&](Work& work) { return findClash(problem, decisionsOf(task), hard, work); });
  if (type == "read-conflict")
    return answering([&](Work& work) { return conflictRead(reading, numbers(task["among"]), hard, work); });
  if (type == "model")
    return answering([&](Work& work) {
      return findModelUnder(problem, countsIn(task), task["minimal"].as<bool>(), hard, work);
    });
  if (type == "satisfy") {
    WantedModel wanted{numbers(task["dropped"])};
    if (!task["trueAtoms"].isNull()) wanted.trueAtoms = numbers(task["trueAtoms"]);
    return answering([&](Work& work) { return satisfy(problem, wanted, work); });
  }
  if (type == "effect") return answering([&](Work& /*work*/) { return clampsFollowed(reading, task); });
  if (type == "conflict") return answering([&](Work& work) { return findHardConflict(problem, hard, work); });
  refuseName("task", type);
}

int Job::advance(double work) {
  report_ = "{}";
  const auto step = [&] {
    if (!activity_)
      activity_ = FullEngine::linked != nullptr ? FullEngine::linked->start(reading_, task_)
                                                : startActivity(reading_, task_);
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
