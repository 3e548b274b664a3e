// What every edit of a theory needs to know of its text.
#pragma once

#include "formats/editing/text_edits.h"
#include "language/syntax/tree.h"
#include "reading/reading.h"

namespace circlet {

TextEdits editsOfTheory(std::string_view text);

// With the statements that could be read.
syntax::Tree treeOf(std::string_view text);

// A piece of a statement without its comments and line ends.
std::string onOneLine(std::string_view piece);

// They go after the last role line, or else before the first formula. Each must have its line end.
void addRoleLines(const Reading& reading, const std::string& lines, TextEdits& edits);

// "." if another statement follows on the line of this one, and otherwise nothing.
std::string stopBefore(Span statement, const TextEdits& edits);

// An empty text removes it.
void replaceStatement(Span statement, const std::string& text, TextEdits& edits);

}  // namespace circlet
