// Two files that are given together need not be a network and its scenarios.
#pragma once

#include "reading/reading.h"

namespace circlet {

// For a reading of two files that has failed. If one or both are problems by themselves, one error that names
// their formats takes the place of all that was reported.
void nameOtherProblems(Reading& reading);

}  // namespace circlet
