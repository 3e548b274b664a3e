#include "formats/opb/looks.h"

#include "formats/opb/parser.h"

namespace circlet {
namespace {

// "+1 x1", "- 1 ~x1", "+1*x1" or "+x1". Without a plus, the last two may begin a theory.
bool atFirstTerm(Cursor cursor) {
  const bool hasPlus = cursor.peek() == '+';
  if (isOpbSign(cursor.peek())) cursor.advance();
  cursor.skipBlanks();
  if (cursor.skipWhile(isDigit).empty() && !hasPlus) return false;
  cursor.skipBlanks();
  if (hasPlus && cursor.skip("*")) cursor.skipBlanks();
  cursor.skip("~");
  if (!startsOpbName(cursor.peek())) return false;
  const std::string_view name = cursor.skipWhile(
      [](char32_t c) { return startsOpbName(c) || isDigit(c) || c == '[' || c == ']' || c == '.'; });
  // These go on from a number in a theory, and a "c" begins a comment in DIMACS.
  if (name == "mod" || name == "in" || name == "not" || name == "c" || name == "C") return false;
  cursor.skipWhile([](char32_t c) { return c != ';' && c != '=' && c != U'≥' && c != U'≤'; });
  return !cursor.atEnd() && cursor.peek() != ';';
}

// "[3] +1 x1"
bool atSoftConstraint(Cursor cursor) {
  if (!cursor.skip("[")) return false;
  cursor.skipBlanks();
  cursor.skipWhile(isDigit);
  cursor.skipBlanks();
  if (!cursor.skip("]")) return false;
  cursor.skipBlanks();
  return atFirstTerm(cursor);
}

// "soft: a" is more likely a slip in a theory.
bool atTop(Cursor cursor) {
  if (!equalIgnoringCase(takeOpbHeading(cursor), "soft")) return false;
  cursor.skipBlanks();
  const bool hasCost = !cursor.skipWhile(isDigit).empty();
  cursor.skipBlanks();
  if (cursor.peek() == ';') return true;
  if (!cursor.atLineEnd()) return false;
  skipOpbBlanks(cursor);
  return hasCost || atSoftConstraint(cursor) || atFirstTerm(cursor);
}

// Whether the first statement is a top, or any begins with a cost.
bool hasSignOfWbo(std::string_view text) {
  const bool hasBracket = text.find('[') != std::string_view::npos;
  bool first = true;
  for (Cursor cursor(text); cursor.skipBlanksAndLineEnds(), !cursor.atEnd() && (first || hasBracket);) {
    if (cursor.peek() == '*') {
      cursor.skipToLineEnd();
      continue;
    }
    const std::string_view heading = takeOpbHeading(cursor);
    if (cursor.skip("@")) cursor.skipWhile([](char32_t c) { return c != '\n' && !isBlank(c); });
    cursor.skipBlanks();
    if (cursor.peek() == '[' || equalIgnoringCase(heading, "soft")) return true;
    first = false;
    cursor.skipWhile([](char32_t c) { return c != ';' && c != '\n'; });
    cursor.advance();
  }
  return false;
}

bool fitsEither(std::string_view text, bool isNamedSo) {
  if (!isNamedSo && text.find(';') == std::string_view::npos) return false;
  Diagnostics ignored;
  OpbParser parser(text, ignored);
  bool hasConstraint = false;
  while (const OpbStatement* const statement = parser.next()) {
    if (statement->kind == OpbStatement::Kind::Broken || statement->hasBareWord ||
        !(statement->hasSemicolon || isNamedSo))
      return false;
    hasConstraint |= statement->kind == OpbStatement::Kind::Constraint;
  }
  return hasConstraint;
}

}  // namespace

bool looksLikeOpb(std::string_view text) {
  Cursor cursor(text);
  cursor.skipBlanksAndLineEnds();
  if (cursor.peek() == '*' || atFirstTerm(cursor)) return true;
  const std::string_view heading = takeOpbHeading(cursor);
  return heading == "min" || heading == "max";
}

bool looksLikeWbo(std::string_view text) {
  Cursor cursor(text);
  cursor.skipBlanksAndLineEnds();
  return atTop(cursor) || atSoftConstraint(cursor) || (looksLikeOpb(text) && hasSignOfWbo(text));
}

bool fitsOpb(std::string_view text, bool isNamedSo) {
  return fitsEither(text, isNamedSo) && !hasSignOfWbo(text);
}

bool fitsWbo(std::string_view text, bool isNamedSo) {
  return fitsEither(text, isNamedSo) && hasSignOfWbo(text);
}

}  // namespace circlet
