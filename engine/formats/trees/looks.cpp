#include "formats/trees/looks.h"

#include "reading/cursor.h"

namespace circlet {

bool looksLikeOpenPsa(std::string_view text) {
  Cursor cursor(text);
  cursor.skipBlanksAndLineEnds();
  return cursor.peek() == '<' && text.find("<opsa-mef") != std::string_view::npos;
}

bool looksLikeGalileo(std::string_view text) {
  constexpr size_t kFurthest = 1 << 22;
  text = text.substr(0, kFurthest);
  for (size_t at = text.find("toplevel"); at != std::string_view::npos; at = text.find("toplevel", at + 1)) {
    const size_t before = at == 0 ? std::string_view::npos : text.find_last_not_of(" \t", at - 1);
    if (before != std::string_view::npos && text[before] != '\n') continue;
    Cursor cursor(text.substr(at));
    cursor.skip("toplevel");
    if (cursor.skipWhile(isBlank).empty()) continue;
    if (cursor.peek() == '"' || cursor.peek() == U'“') return true;
    const bool hasName =
        !cursor.skipWhile([](char32_t c) { return isLetter(c) || isDigit(c) || c == '_'; }).empty();
    cursor.skipBlanks();
    if (hasName && cursor.peek() == ';') return true;
  }
  return false;
}

}  // namespace circlet
