// Circuits and suggestions, in the shapes that ../api/types/circuits.ts declares.
#pragma once

#include "jobs.h"

namespace circlet {

Json outlineOfCircuit(const Reading& reading);

// Null for a task that is the same for any problem.
std::unique_ptr<Activity> startOnCircuit(const Reading& reading, const emscripten::val& task);
// For a theory too.
std::unique_ptr<Activity> startSuggesting(const Reading& reading, const emscripten::val& task);

}  // namespace circlet
