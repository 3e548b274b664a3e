#pragma once

#include "language/syntax/tree.h"
#include "reading/diagnostics.h"

namespace circlet {

// Other languages write "7 % 2" and "8 // 2", and here both signs begin a comment. Warns where a comment
// follows a value and reads as the rest of the statement, and offers "mod" or "/". The tree may lack
// statements that had errors, for such a comment often is their cause.
void warnOfCommentedArithmetic(std::string_view text, const syntax::Tree& tree, Diagnostics& diagnostics);

}  // namespace circlet
