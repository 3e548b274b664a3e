#include "formats/csv.h"

#include <algorithm>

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

bool isEmptyRow(const std::vector<Cell>& row) {
  return std::all_of(row.begin(), row.end(),
                     [](const Cell& cell) { return cell.text.empty() || cell.text == "```"; });
}

std::optional<CsvTable> findTable(std::string_view text, const std::function<bool(const Cell&)>& isHeading) {
  // Titles and a "sep=" line may stand above the header.
  constexpr int kLastHeaderLine = 20;
  for (Cursor line(text); !line.atEnd() && line.position().line <= kLastHeaderLine;
       line.skipToLineEnd(), line.advance()) {
    std::optional<CsvTable> best;
    std::pair<int64_t, int64_t> bestScore{0, INT64_MAX};
    for (const char32_t delimiter : {U',', U';', U'\t', U'|'}) {
      CsvTable table{line, delimiter, {}};
      table.header = readCsvRow(table.rows, delimiter);
      const std::pair<int64_t, int64_t> score{
          std::count_if(table.header.begin(), table.header.end(), isHeading), table.header.size()};
      if (score <= bestScore) continue;
      best = std::move(table);
      bestScore = score;
    }
    if (best) return best;
  }
  return std::nullopt;
}

std::optional<int> signIn(std::string_view text) {
  if (text.empty()) return 0;
  Cursor cursor(text);
  const bool negative = isMinus(cursor.peek());
  if (negative || cursor.peek() == '+') cursor.advance();
  const std::string_view whole = cursor.skipWhile(isDigit);
  if (cursor.skip(".") || cursor.skip(",")) cursor.skipWhile([](char32_t c) { return c == '0'; });
  if (cursor.skip("E+0") || cursor.skip("e+0")) cursor.skip("0");
  if (!cursor.atEnd() || (whole != "0" && whole != "1")) return std::nullopt;
  if (whole == "0") return 0;
  return negative ? -1 : 1;
}

}  // namespace circlet
