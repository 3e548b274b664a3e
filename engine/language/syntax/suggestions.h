// Errors about a name, with what was probably meant.
#pragma once

#include "language/syntax/lexer.h"
#include "language/syntax/tree.h"
#include "reading/syntax_error.h"

namespace circlet::syntax {

// For a bracket that stands elsewhere.
constexpr std::string_view kWeightsPlace = "; a weight comes right after its keyword, as in \"soft [5] a\"";

constexpr std::string_view kAtomInCondition =
    "a condition only compares values, and this is an atom; to depend on it, put it before a \"->\" after "
    "the colon";

// Each takes the node of a name that is neither bound nor named by "let".
SyntaxError notANumber(const Tree& tree, int name);
SyntaxError notASet(const Tree& tree, int name, std::string_view text);

// For a token that is no sign of the language, with the nearest one that is.
SyntaxError unknownSign(const Token& sign);

// Adds to the error at `found`, which cannot follow `before`, if either looks like a word of the language.
void suggestKeyword(const Token& before, const Token& found, bool atStatementStart, SyntaxError& error);

}  // namespace circlet::syntax
