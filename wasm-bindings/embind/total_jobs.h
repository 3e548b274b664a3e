#pragma once

#include "jobs.h"

namespace circlet {

// The task has the `listing` whose results it counts.
std::unique_ptr<Activity> startTotal(const Reading& reading, const emscripten::val& task);

// Null unless the task is a plain list of cut sets, with `memory` for a diagram.
std::unique_ptr<Activity> startOnTree(const Reading& reading, const emscripten::val& task);

Json outlineOfTree(const Reading& reading);

}  // namespace circlet
