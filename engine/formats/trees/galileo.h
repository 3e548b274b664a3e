// The static part of Galileo's text format for fault trees.
#pragma once

#include "formats/trees/tree_draft.h"

namespace circlet {

FaultTree readGalileo(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace circlet
