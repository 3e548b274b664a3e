// Fault trees in the Open-PSA Model Exchange Format. pugixml reads the XML: it expands no entity of a
// document type, and opens no other file.
#pragma once

#include "formats/trees/tree_draft.h"

namespace circlet {

FaultTree readOpenPsa(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace circlet
