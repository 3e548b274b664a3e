#include "formats/editing/commenting.h"

#include "formats/editing/refusal.h"
#include "formats/format_table.h"
#include "reading/cursor.h"

namespace circlet {
namespace {

// Solvers look for the counts of an OPB file in its first line.
bool beginsWithOpbCounts(std::string_view text) {
  Cursor cursor(text);
  if (!cursor.skip("*")) return false;
  cursor.skipBlanks();
  return cursor.skip("#variable");
}

}  // namespace

void addTheoryComment(const Reading& /*reading*/, std::string_view comment, TextEdits& edits) {
  edits.insert({}, "% " + std::string(comment) + '\n');
}

void addDimacsComment(const Reading& /*reading*/, std::string_view comment, TextEdits& edits) {
  // "c 7 text" would name a variable.
  edits.insert({}, (isDigit(Cursor(trimmed(comment)).peek()) ? "c # " : "c ") + std::string(comment) + '\n');
}

void addOpbComment(const Reading& reading, std::string_view comment, TextEdits& edits) {
  const std::string line = "* " + std::string(comment) + '\n';
  beginsWithOpbCounts(reading.texts[0]) ? edits.insertBelow({}, line) : edits.insert({}, line);
}

EditedText withComment(const Reading& reading, std::string_view comment) {
  const auto add = rowOf(reading.format).addComment;
  if (add == nullptr) throw Refusal{"Circlet does not write comments in this format."};
  Cursor cursor(comment);
  cursor.skipWhile([](char32_t c) { return !isControl(c) && c != 0x2028 && c != 0x2029; });
  if (!cursor.atEnd()) throw Refusal{"A comment must be one line of plain text."};
  TextEdits edits(reading.texts[0], {});
  add(reading, comment, edits);
  return edits.made();
}

}  // namespace circlet
