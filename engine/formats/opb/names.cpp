#include "formats/opb/names.h"

#include "reading/syntax_error.h"

namespace circlet {
namespace {

bool isAmong(char32_t c, std::u32string_view signs) { return signs.find(c) != std::u32string_view::npos; }

bool isPlainInName(char32_t c) { return isDigit(c) || startsOpbName(c) || c == '.'; }
bool isInDashedWord(char32_t c) { return isPlainInName(c) || isMinus(c) || isAmong(c, U"[]{}()^',"); }

// "-12" with no variable after it, so that it cannot begin a term.
bool atNumberSuffix(Cursor cursor) {
  cursor.advance();
  if (cursor.skipWhile(isDigit).empty()) return false;
  skipOpbBlanks(cursor);
  return cursor.peek() != '*' && !startsOpbLiteral(cursor.peek());
}

// "x1-x2" and "x1-3x2" are what they seem.
bool hasOnlyNumberedNames(std::string_view word) {
  for (Cursor cursor(word); !cursor.atEnd(); cursor.advance()) {
    cursor.skipWhile(isDigit);
    const std::string_view name = cursor.skipWhile([](char32_t c) { return !isMinus(c); });
    if (!name.empty() && !numberOfOpbName(name)) return false;
  }
  return true;
}

std::string withDashesAs(std::string_view replacement, std::string_view word) {
  std::string text;
  for (Cursor cursor(word); !cursor.atEnd(); cursor.advance()) {
    text += cursor.skipWhile([](char32_t c) { return !isMinus(c); });
    if (!cursor.atEnd()) text += replacement;
  }
  return text;
}

Fix replacing(const std::vector<Span>& places, const std::string& text) {
  Fix fix{"Write " + quote(text), {}};
  for (const Span place : places) fix.edits.push_back({place, text});
  return fix;
}

}  // namespace

void skipOpbBlanks(Cursor& cursor) {
  cursor.skipBlanks();
  if (!cursor.atLineEnd()) return;
  for (cursor.skipBlanksAndLineEnds(); cursor.peek() == '*'; cursor.skipBlanksAndLineEnds())
    cursor.skipToLineEnd();
}

std::optional<uint64_t> numberOfOpbName(std::string_view name) {
  constexpr size_t kMostDigits = 18;
  Cursor cursor(name);
  if (!cursor.skip("x")) return std::nullopt;
  const std::string_view digits = cursor.skipWhile(isDigit);
  if (digits.empty() || digits.size() > kMostDigits || !cursor.atEnd()) return std::nullopt;
  return static_cast<uint64_t>(Decimal::parse(digits).value_or(Decimal()).units);
}

std::string_view takeOpbName(Cursor& cursor) {
  const Cursor start = cursor;
  int square = 0;  // "q[a" is a name, so these need not be closed
  int open = 0;
  bool hasComma = false;
  for (;; cursor.advance()) {
    cursor.skipWhile(isPlainInName);
    const char32_t c = cursor.peek();
    if (c == ' ') break;
    if (c == '[' || c == ']') {
      square += c == '[' ? 1 : -1;
    } else if (c == '{' || c == '(') {
      ++open;
    } else if (open > 0 && (c == '}' || c == ')')) {
      --open;
    } else if (c == ',' && (open > 0 || square > 0)) {
      hasComma = true;
    } else if (isOpbSign(c)) {
      const bool mayBeSuffix = square > 0 || (c != '+' && !numberOfOpbName(cursor.textSince(start)));
      if (open == 0 && !(mayBeSuffix && atNumberSuffix(cursor))) break;
    } else if (!isAmong(c, U"^'$@#")) {
      break;
    }
  }
  Cursor next = cursor;
  next.skipBlanks();
  if (open > 0 || (square > 0 && (hasComma || startsOpbLiteral(next.peek())))) {
    throw SyntaxError{cursor.spanSince(start), "the name " + quote(cursor.textSince(start)) +
                                                   " has an open bracket; a name cannot have a space in it"};
  }
  return cursor.textSince(start);
}

void DashedWords::look(const Cursor& start, const Cursor& end) {
  if (!isMinus(end.peek()) || start.rest().size() > restAfterLatest_) return;
  Cursor cursor = end;
  cursor.advance();
  if (!isPlainInName(cursor.peek())) return;
  cursor.skipWhile(isInDashedWord);
  restAfterLatest_ = cursor.rest().size();
  const std::string_view word = cursor.textSince(start);
  // "a-2*b"
  const bool endsInFactor = cursor.peek() == '*' && isDigit(word.back());
  if (!endsInFactor && !hasOnlyNumberedNames(word)) places_[word].push_back(cursor.spanSince(start));
}

void DashedWords::warn(const Symbols& names, Diagnostics& diagnostics) const {
  for (const auto& [word, places] : places_) {
    const std::string name = withDashesAs("_", word);
    const std::string difference = withDashesAs(" - ", word);
    std::vector<Fix> fixes;
    if (names.find(name) == Symbols::kNone) fixes.push_back(replacing(places, name));
    fixes.push_back(replacing(places, difference));
    diagnostics.warning(places[0],
                        quote(word) + " was read as the difference " + quote(difference) +
                            "; for one variable, write a name with no dash, such as " + quote(name),
                        std::move(fixes));
  }
}

}  // namespace circlet
