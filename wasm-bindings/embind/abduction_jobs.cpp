#include "abduction_jobs.h"

#include "abduction/explanation_run.h"
#include "activities.h"
#include "explain/explanations.h"
#include "reports.h"

namespace circlet {
namespace {

class Explaining final : public Activity {
 public:
  Explaining(const Problem& problem, const SearchOptions& options)
      : run_(problem, options), limitsWeight_(options.maxWeight < options.maxSize) {}
  Status advance(int64_t work) override { return run_.advance(work); }
  Results* results() override { return &run_.results(); }
  Json takeReport() override {
    return jsonObject({{"lowerBound", run_.lowerBound()},
                       {limitsWeight_ ? "weightLimited" : "sizeLimited", run_.isLimited()}});
  }

 private:
  ExplanationRun run_;
  bool limitsWeight_;
};

}  // namespace

std::unique_ptr<Activity> startOnExplanations(const Problem& problem, const std::string& type,
                                              const emscripten::val& task) {
  if (type == "enumerate") return std::make_unique<Explaining>(problem, searchOptions(problem, task));
  if (type == "query")
    return answering([&](Work& work) {
      return answerOverExplanations(problem, problem.queries.at(task["index"].as<int>()), work);
    });
  if (type == "why-not")
    return answering([&](Work& work) { return judgeExplanation(problem, guessOf(task), work); });
  if (type == "lattice") return answering([&](Work& work) { return subsetsThatExplain(problem, work); });
  if (type == "consequences")
    return answering([&](Work& work) { return consequencesOfExplanations(problem, work); });
  return nullptr;
}

}  // namespace circlet
