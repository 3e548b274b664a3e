// Rewrites the role lines of a theory, and keeps as much of them as it can: patterns, variables and comments.
#pragma once

#include "formats/editing/role_move.h"
#include "formats/editing/text_edits.h"
#include "reading/reading.h"

namespace circlet {

enum class Naming : uint8_t { Compact, AtomByAtom };

// Role lines also bring in atoms and individuals, so the result may mean something else, and must be read.
EditedText withRoleLinesFor(const Reading& reading, const RoleMove& move, Naming naming);

}  // namespace circlet
