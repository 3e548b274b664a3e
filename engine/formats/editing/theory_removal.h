// A theory without some of its statements. What is left keeps its meaning: the individuals stay, the atoms
// keep their roles, and the priority line names only members.
#pragma once

#include "formats/editing/text_edits.h"
#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

EditedText theoryWithout(const Reading& reading, const std::vector<bool>& removed,
                         const ReadOptions& options);

}  // namespace circlet
