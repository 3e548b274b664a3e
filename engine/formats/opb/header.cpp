#include "formats/opb/header.h"

#include "reading/cursor.h"

namespace circlet {

std::optional<OpbCount> opbCountIn(std::string_view text, std::string_view key) {
  Cursor cursor(text);
  for (cursor.skipBlanksAndLineEnds(); cursor.peek() == '*'; cursor.skipBlanksAndLineEnds()) {
    while (!cursor.atLineEnd()) {
      if (!cursor.skip(key)) {
        cursor.advance();
        continue;
      }
      cursor.skip("s");
      cursor.skipBlanks();
      if (!cursor.skip("=")) continue;
      cursor.skipBlanks();
      const Cursor start = cursor;
      if (const std::optional<Decimal> count = Decimal::parse(cursor.skipWhile(isDigit)))
        return OpbCount{count->units, cursor.spanSince(start)};
    }
  }
  return std::nullopt;
}

}  // namespace circlet
