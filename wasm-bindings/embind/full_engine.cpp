#include "full_engine.h"

#include <emscripten/bind.h>

#include "abduction_jobs.h"
#include "activities.h"
#include "conflicts/smallest_muses.h"
#include "diagnosis_jobs.h"
#include "formats/read_any.h"
#include "total_jobs.h"

namespace circlet {
namespace {

class ListingSmallestMuses final : public Activity {
 public:
  ListingSmallestMuses(const Problem& problem, SearchOptions options) : run_(problem, std::move(options)) {}
  Status advance(int64_t work) override { return run_.advance(work); }
  Results* results() override { return run_.results(); }
  Json takeReport() override { return jsonObject({}); }

 private:
  SmallestMuses run_;
};

Json describeStructure(const Reading& reading) {
  if (reading.diagnostics.failed()) return {};
  if (reading.tree) return jsonObject({{"tree", outlineOfTree(reading)}});
  if (reading.format != Format::Circuit) return {};
  return jsonObject({{"circuit", outlineOfCircuit(reading)}});
}

std::unique_ptr<Activity> startAnyActivity(const Reading& reading, const emscripten::val& task) {
  const auto type = task["type"].as<std::string>();
  if (type == "suggest") return startSuggesting(reading, task);
  if (std::unique_ptr<Activity> own = startOnCircuit(reading, task)) return own;
  if (std::unique_ptr<Activity> own = startOnTree(reading, task)) return own;
  if (type == "total") return startTotal(reading, task);
  if (reading.problem.resultKind == ResultKind::Explanation) {
    if (std::unique_ptr<Activity> own = startOnExplanations(reading.problem, type, task)) return own;
  }
  if (type == "mus" && task["options"]["smallest"].isTrue())
    return std::make_unique<ListingSmallestMuses>(reading.problem, searchOptions(reading.problem, task));
  return startActivity(reading, task);
}

constexpr FullEngine kFullEngine{readDiagnosis, finishReading, describeStructure, startAnyActivity};

}  // namespace
}  // namespace circlet

EMSCRIPTEN_BINDINGS(full) { circlet::FullEngine::linked = &circlet::kFullEngine; }
