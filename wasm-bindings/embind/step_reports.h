// The steps and the effort of a run, in the shapes that ../api/types declares.
#pragma once

#include "json.h"
#include "run/measurement.h"

namespace circlet {

Json json(const NamedLiteral& literal);
Json json(const StackEntry& entry);
namespace step {
Json json(const Core::Costs& costs);
Json json(const Core::Relaxation& relaxation);
Json json(const LevelClause& clause);
Json json(const Model& model);
}  // namespace step
Json json(const std::vector<Step>& steps);

Json json(const Effort& effort);
Json json(const Measurement& measurement);

}  // namespace circlet
