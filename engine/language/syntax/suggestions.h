// Errors about a name, with what was probably meant.
#pragma once

#include "language/syntax/lexer.h"
#include "language/syntax/tree.h"
#include "reading/syntax_error.h"

namespace circlet::syntax {

// For a bracket that stands elsewhere.
constexpr std::string_view kWeightsPlace = "; a weight comes right after its keyword, as in \"soft [5] a\"";

// Each takes the node of a name that is neither bound nor named by "let".
SyntaxError notANumber(const Tree& tree, int name);
SyntaxError notASet(const Tree& tree, int name, std::string_view text);

// Adds to the error at `found`, which cannot follow `before`, if either looks like a word of the language.
void suggestKeyword(const Token& before, const Token& found, bool atStatementStart, SyntaxError& error);

}  // namespace circlet::syntax
