#include "formats/interventions/csv.h"

namespace circlet {

std::vector<Cell> readCsvRow(Cursor& cursor, char32_t delimiter) {
  std::vector<Cell> row;
  for (bool more = true; more; cursor.advance()) {
    cursor.skipWhile([&](char32_t c) { return c != delimiter && isBlank(c); });
    const Cursor start = cursor;
    std::string text;
    while (cursor.skip("\"")) {
      text += cursor.skipWhile([](char32_t c) { return c != '"'; });
      // A quote that is never closed stays in the text, which is then no valid cell.
      if (!cursor.skip("\"") || cursor.peek() == '"') text += '"';
    }
    text += cursor.skipWhile([&](char32_t c) { return c != delimiter && c != '\n'; });
    row.push_back({std::string(trimmed(text)), cursor.spanSince(start)});
    more = !cursor.atLineEnd();
  }
  return row;
}

}  // namespace circlet
