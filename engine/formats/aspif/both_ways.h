// Atoms that a program both minimises and maximises. It is legal, and seldom does what was meant.
#pragma once

#include "formats/aspif/rule_text.h"
#include "reading/diagnostics.h"

namespace circlet {

// clingo sets one weight off against the other. Here each is a member, so neither value beats the other.
void warnOfOpposedCosts(const Program& program, const RuleWriter& writer, Diagnostics& diagnostics);

// Only where their priorities are equal, so that the order of the lines decides.
void warnOfOpposedHeuristics(const Program& program, const RuleWriter& writer, Diagnostics& diagnostics);

}  // namespace circlet
