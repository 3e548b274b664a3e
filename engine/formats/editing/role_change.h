// Gives atoms a role, in a theory or a ground program, and confirms that nothing else has changed. These
// throw a Refusal otherwise. The draft must have no error.
#pragma once

#include "formats/editing/draft.h"
#include "formats/editing/loss.h"
#include "formats/editing/role_move.h"

namespace circlet {

Draft withRole(const Draft& before, const RoleMove& move);

// With one more role line, or a priority line.
Draft withLine(const Draft& before, const std::string& line);

// What went with the roles, since choosing the old role again does not bring it back.
std::vector<Loss> lossesBetween(const Reading& before, const Reading& after);

}  // namespace circlet
