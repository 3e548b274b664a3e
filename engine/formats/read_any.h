// The readers that only the full engine has. A page loads that when it is first needed, so nothing else may
// call them.
#pragma once

#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

// Finishes a reading that `needsFullEngine`, and leaves any other as it is.
void finishReading(Reading& reading, const ReadOptions& options = {});

// Two files that are meant as a circuit and its observations, whatever they look like.
Reading readDiagnosis(std::string circuit, std::string observations, const ReadOptions& options = {});

}  // namespace circlet
