#pragma once

#include "jobs.h"

namespace circlet {

// Null for a task that is the same for every kind of result.
std::unique_ptr<Activity> startOnExplanations(const Problem& problem, const std::string& type,
                                              const emscripten::val& task);

}  // namespace circlet
