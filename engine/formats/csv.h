#pragma once

#include <functional>
#include <optional>

#include "reading/cursor.h"

namespace circlet {

struct Cell {
  std::string text;  // without its quotes, and trimmed
  Span span;
};

// Reads one row, and goes past its line end. A quoted cell may hold delimiters, line ends and doubled quotes.
std::vector<Cell> readCsvRow(Cursor& cursor, char32_t delimiter);

// Also the fence that closes a table copied out of Markdown.
bool isEmptyRow(const std::vector<Cell>& row);

struct CsvTable {
  Cursor rows;
  char32_t delimiter;
  std::vector<Cell> header;
};

// The header is the first line with a heading, and the delimiter is the one that finds most headings in it.
std::optional<CsvTable> findTable(std::string_view text, const std::function<bool(const Cell&)>& isHeading);

// 1, -1 or 0, however a spreadsheet has formatted it. An empty cell is 0.
std::optional<int> signIn(std::string_view text);

}  // namespace circlet
