#pragma once

#include "language/syntax/tree.h"
#include "reading/diagnostics.h"

namespace circlet::syntax {

// After an error it goes on with the next statement, so that all errors show at once. The tree has the
// statements that could be read.
Tree parseTheory(std::string_view text, Diagnostics& diagnostics);

bool isStatementKeyword(std::string_view word);
const char* keywordOf(Role role);

}  // namespace circlet::syntax
