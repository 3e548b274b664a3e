#pragma once

#include "formats/cursor.h"

namespace circlet {

struct Cell {
  std::string text;  // without its quotes, and trimmed
  Span span;
};

// Reads one row, and goes past its line end. A quoted cell may hold delimiters, line ends and doubled quotes.
std::vector<Cell> readCsvRow(Cursor& cursor, char32_t delimiter);

}  // namespace circlet
