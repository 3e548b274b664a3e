#pragma once

#include <optional>

#include "logic/problem.h"
#include "work/work.h"

namespace circlet {

// The true atoms of a model of all statements, soft ones too; nothing if there is none. It need not be
// minimal.
Task<std::optional<std::vector<int>>> satisfyAll(const Problem& source, Work& work);

}  // namespace circlet
