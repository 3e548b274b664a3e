#include "formats/editing/commenting.h"

#include "formats/editing/refusal.h"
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

EditedText withComment(const Reading& reading, std::string_view comment) {
  const Format format = reading.format;
  if (format == Format::Interventions || format == Format::Aspif)
    throw Refusal{"Circlet does not write comments in this format."};
  Cursor cursor(comment);
  cursor.skipWhile([](char32_t c) { return !isControl(c) && c != 0x2028 && c != 0x2029; });
  if (!cursor.atEnd()) throw Refusal{"A comment must be one line of plain text."};

  TextEdits edits(reading.texts[0], {});
  const std::string line = ' ' + std::string(comment) + '\n';
  if (format == Format::Theory) {
    edits.insert({}, '%' + line);
  } else if (format != Format::Opb) {
    // "c 7 text" would name a variable.
    edits.insert({}, (isDigit(Cursor(trimmed(comment)).peek()) ? "c #" : "c") + line);
  } else if (beginsWithOpbCounts(reading.texts[0])) {
    edits.insertBelow({}, '*' + line);
  } else {
    edits.insert({}, '*' + line);
  }
  return edits.made();
}

}  // namespace circlet
