// The minimal models of any theory, as a family in a diagram.
#pragma once

#include "diagrams/diagram.h"
#include "logic/circumscription.h"

namespace circlet {

struct Family {
  Diagram::Ref sets;
  // By variable of the diagram: the literal of the problem that it stands for.
  Lits literals;
};

// A set has the true members of a model, and then says how it sets R and the `shown` variables of Z. The
// problem must have neither priorities nor loops.
Task<Family> minimalModelsOf(Circumscription problem, std::vector<Var> shown, Diagram& diagram, Work& work);

}  // namespace circlet
