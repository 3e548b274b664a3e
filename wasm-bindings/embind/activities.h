// What the jobs of both engines are made of.
#pragma once

#include "explain/why_not.h"
#include "jobs.h"
#include "run/enumeration.h"

namespace circlet {

inline std::vector<int> numbers(const emscripten::val& array) {
  return emscripten::convertJSArrayToNumberVector<int>(array);
}

inline Guess guessOf(const emscripten::val& task) {
  return {numbers(task["trueAtoms"]), numbers(task["falseAtoms"]), numbers(task["dropped"])};
}

SearchOptions searchOptions(const Problem& problem, const emscripten::val& task);

// For the tasks that the first engine has too.
std::unique_ptr<Activity> startActivity(const Reading& reading, const emscripten::val& task);

// With all its digits, as JavaScript writes it. That saves the engine a printf.
inline Json jsonNumber(double value) {
  return {emscripten::val::global("JSON").call<std::string>("stringify", value)};
}

// The fields of a Slice that say so.
Json reportOf(const Bounds& bounds, int decimalPlaces);

// A run that has results and bounds, and no steps.
template <typename Run>
class Listing final : public Activity {
 public:
  template <typename... Arguments>
  explicit Listing(int decimalPlaces, Arguments&&... arguments)
      : run_(std::forward<Arguments>(arguments)...), decimalPlaces_(decimalPlaces) {}
  Status advance(int64_t work) override { return run_.advance(work); }
  Results* results() override { return &run_.results(); }
  Json takeReport() override { return reportOf(run_.bounds(), decimalPlaces_); }

 private:
  Run run_;
  int decimalPlaces_;
};

// A task with one answer, which comes in its last report.
class Answering final : public Activity {
 public:
  template <typename Start>
  explicit Answering(Start start) : task_(asJson(start(work_))) {}
  Status advance(int64_t work) override {
    work_.grant(work);
    done_ = task_.advance();
    return done_ ? Status::Complete : Status::Running;
  }
  Json takeReport() override { return done_ ? task_.take() : jsonObject({}); }

 private:
  template <typename Answer>
  static Task<Json> asJson(Task<Answer> task) {
    const Answer answer = co_await std::move(task);
    co_return jsonObject({{"answer", answer}});
  }

  Work work_;
  Task<Json> task_;
  bool done_ = false;
};

template <typename Start>
std::unique_ptr<Activity> answering(Start start) {
  return std::make_unique<Answering>(start);
}

}  // namespace circlet
