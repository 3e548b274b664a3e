// A ground program has no role lines. Its roles are kept in comments, which other tools pass over.
#pragma once

#include "formats/editing/role_move.h"
#include "formats/editing/text_edits.h"
#include "reading/reading.h"

namespace circlet {

// The comments name all members, since they take the place of what the program itself minimises.
EditedText withRoleCommentsFor(const Reading& reading, const RoleMove& move);

}  // namespace circlet
