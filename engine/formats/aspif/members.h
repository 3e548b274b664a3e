// What the results of a program show, and what is minimised.
#pragma once

#include "programs/definitions.h"
#include "reading/diagnostics.h"

namespace circlet {

// Each shown term becomes an atom of the problem, and varies.
void showTerms(const Program& program, Definitions& definitions, Problem& problem);

// P comes from the patterns, or else from the costs, or else from the heuristics. `header` is where to say
// that there is none.
void chooseMembers(const Program& program, Definitions& definitions, Problem& problem, Span header,
                   Diagnostics& diagnostics);

// "a, p(1,*) q*" has three. Blanks among arguments mean nothing, unless they are in quotes.
void addPatterns(std::string_view text, Role role, Span span, Program& program);

}  // namespace circlet
