// The engine is linked twice. A page loads the smaller one first, and the full one for a circuit, a fault
// tree, abduction, a total, a suggestion or the smallest conflicts. Only the full one has full_engine.cpp,
// and with it all that this reaches.
#pragma once

#include "jobs.h"

namespace circlet {

struct FullEngine {
  Reading (*readDiagnosis)(std::string circuit, std::string observations, const ReadOptions& options);
  void (*finishReading)(Reading& reading, const ReadOptions& options);
  // The fields that the summary has besides, if any.
  Json (*describe)(const Reading& reading);
  std::unique_ptr<Activity> (*start)(const Reading& reading, const emscripten::val& task);

  // Null in the smaller engine.
  static inline const FullEngine* linked = nullptr;
};

}  // namespace circlet
