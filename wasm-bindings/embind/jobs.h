// Everything that the engine can work on, behind the one handle that JavaScript drives.
#pragma once

#include <memory>

#include "document.h"
#include "json.h"
#include "results/results.h"

namespace circlet {

class Activity {
 public:
  virtual ~Activity() = default;
  virtual Status advance(int64_t work) = 0;
  virtual Results* results() { return nullptr; }
  virtual Json takeReport() = 0;
};

class Job {
 public:
  static constexpr int kOutOfMemory = 3;

  // `task` is an EngineTask of ../api/host/protocol.ts. The document must outlive the job.
  Job(const Document& document, emscripten::val task)
      : reading_(document.reading()), task_(std::move(task)) {}

  // A Status, or kOutOfMemory. The results found before memory ran out can still be taken.
  int advance(double work);
  emscripten::val takeResults();
  double resultCount() const { return results() != nullptr ? static_cast<double>(results()->count()) : 0; }
  std::string report() const { return report_; }

 private:
  Results* results() const { return activity_ ? activity_->results() : nullptr; }

  const Reading& reading_;
  emscripten::val task_;
  std::unique_ptr<Activity> activity_;
  std::string report_;
};

}  // namespace circlet
