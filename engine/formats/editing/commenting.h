#pragma once

#include "formats/editing/text_edits.h"
#include "reading/reading.h"

namespace circlet {

// With a line of comment at the top, in the file's own way. It may throw a Refusal.
EditedText withComment(const Reading& reading, std::string_view comment);

// For the table of formats.
void addTheoryComment(const Reading& reading, std::string_view comment, TextEdits& edits);
void addDimacsComment(const Reading& reading, std::string_view comment, TextEdits& edits);
void addOpbComment(const Reading& reading, std::string_view comment, TextEdits& edits);

}  // namespace circlet
