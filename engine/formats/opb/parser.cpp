#include "formats/opb/parser.h"

#include <algorithm>
#include <array>

namespace circlet {
namespace {

using Kind = OpbStatement::Kind;

struct Relation {
  std::string_view sign;
  // What each adds to the number on the right, if it bounds the sum on that side.
  std::optional<int> below;
  std::optional<int> above;
};

// The longer spellings come first.
constexpr std::array<Relation, 10> kRelations{{{">=", 0, {}},
                                               {"<=", {}, 0},
                                               {"==", 0, 0},
                                               {"=>", 0, {}},
                                               {"=<", {}, 0},
                                               {"=", 0, 0},
                                               {">", 1, {}},
                                               {"<", {}, -1},
                                               {"≥", 0, {}},
                                               {"≤", {}, 0}}};

bool startsRelation(char32_t c) { return c == '=' || c == '>' || c == '<' || c == U'≥' || c == U'≤'; }

Kind kindOfHeading(std::string_view heading) {
  const auto is = [&](auto... words) { return (equalIgnoringCase(heading, words) || ...); };
  if (is("min", "minimize", "minimise")) return Kind::Minimize;
  if (is("max", "maximize", "maximise")) return Kind::Maximize;
  return is("soft") ? Kind::Top : Kind::Constraint;
}

// How many lines on a relation comes, not counting comments. Nothing if a semicolon or the end comes first.
std::optional<int> linesBeforeRelation(Cursor cursor) {
  for (int lines = 0; !cursor.atEnd(); ++lines) {
    cursor.skipWhile([](char32_t c) { return c != ';' && c != '\n' && !startsRelation(c); });
    if (cursor.peek() == ';') break;
    if (!cursor.atLineEnd()) return lines;
    skipOpbBlanks(cursor);
  }
  return std::nullopt;
}

// The "e6" of "1e6", or the "e+06" of "1e+06".
bool atExponent(Cursor cursor) {
  if (!cursor.skip("e") && !cursor.skip("E")) return false;
  if (isOpbSign(cursor.peek())) cursor.advance();
  return isDigit(cursor.peek());
}

}  // namespace

std::string_view takeOpbHeading(Cursor& cursor) {
  if (!startsOpbName(cursor.peek())) return {};
  Cursor ahead = cursor;
  const std::string_view word = ahead.skipWhile([](char32_t c) { return startsOpbName(c) || isDigit(c); });
  ahead.skipBlanks();
  if (!ahead.skip(":")) return {};
  cursor = ahead;
  return word;
}

const OpbStatement* OpbParser::next() {
  cursor_.skipBlanks();
  if (cursor_.peek() == '*') cursor_.skipToLineEnd();
  skipOpbBlanks(cursor_);
  if (cursor_.atEnd() || diagnostics_.full()) return nullptr;

  // The lists keep their memory.
  statement_.terms.clear();
  statement_.lits.clear();
  statement_ = {.span = {cursor_.position(), {}},
                .formulaStart = cursor_.position(),
                .terms = std::move(statement_.terms),
                .lits = std::move(statement_.lits)};
  lastLineOfTerms_ = INT32_MAX;
  try {
    readStatement();
  } catch (const SyntaxError& error) {
    diagnostics_.error(error.span, error.message);
    statement_.kind = Kind::Broken;
    cursor_.skipWhile([](char32_t c) { return c != ';' && c != '\n'; });
    cursor_.skip(";");
  }
  statement_.span.end = lastEnd_;
  return &statement_;
}

void OpbParser::readStatement() {
  const std::string_view heading =
      cursor_.skip("@") ? cursor_.skipWhile([](char32_t c) { return c != '\n' && c != ';' && !isBlank(c); })
                        : takeOpbHeading(cursor_);
  statement_.kind = heading.empty() ? Kind::Constraint : kindOfHeading(heading);
  if (statement_.kind == Kind::Top) {
    readTop();
  } else if (statement_.kind != Kind::Constraint) {
    readObjective();
  } else {
    statement_.label = heading;
    passToken();
    if (cursor_.peek() == '[') readCost();
    readConstraint();
  }
  readSemicolon();
}

// With no semicolon, only the end of its line tells its terms from those of the first constraint.
void OpbParser::readObjective() {
  const std::optional<int> lines = linesBeforeRelation(cursor_);
  if (lines == 1) lastLineOfTerms_ = cursor_.position().line;
  passToken();
  const Span heading{statement_.span.begin, lastEnd_};
  if (lines > 1) throw SyntaxError{heading, "the objective lacks its closing \";\", so its end is not known"};
  readTerms();
}

void OpbParser::readTop() {
  passToken();
  if (cursor_.position().line > lastEnd_.line || cursor_.peek() == ';' || cursor_.atEnd()) return;
  const Cursor start = cursor_;
  cursor_.skip("+");
  if (!isDigit(cursor_.peek())) throw expected("the top cost, an integer from 0 up, or \";\"");
  statement_.cost = readDigits(start);
  statement_.costSpan = cursor_.spanSince(start);
  passToken();
}

void OpbParser::readCost() {
  cursor_.advance();
  passToken();
  const Cursor start = cursor_;
  cursor_.skip("+");
  if (!isDigit(cursor_.peek())) throw expected("a weight, an integer from 0 up");
  statement_.cost = readDigits(start);
  statement_.costSpan = cursor_.spanSince(start);
  if (statement_.cost > INT64_MAX)
    throw SyntaxError{statement_.costSpan, "the weight is above 2^63-1, the largest allowed"};
  passToken();
  if (!cursor_.skip("]")) throw expected("\"]\"");
  passToken();
}

void OpbParser::readConstraint() {
  statement_.formulaStart = cursor_.position();
  readTerms();
  const auto* const end = kRelations.data() + kRelations.size();
  const auto* const relation = std::find_if(
      kRelations.data(), end, [&](const Relation& one) { return cursor_.rest().starts_with(one.sign); });
  if (relation == end) throw expected("a term, \">=\", \"=\" or \"<=\"");
  cursor_.skip(relation->sign);
  passToken();

  const Cursor start = cursor_;
  const WeightSum sign = readSigns();
  if (!isDigit(cursor_.peek())) throw expected("an integer");
  const WeightSum bound = sign * readDigits(start);
  passToken();
  if (relation->below) statement_.atLeast = bound + *relation->below;
  if (relation->above) statement_.atMost = bound + *relation->above;
}

void OpbParser::readSemicolon() {
  statement_.hasSemicolon = cursor_.skip(";");
  if (statement_.hasSemicolon) {
    lastEnd_ = cursor_.position();
    return;
  }
  // In an objective, a star may be meant as a product.
  const bool atComment =
      cursor_.peek() == '*' && (statement_.kind == Kind::Constraint || statement_.kind == Kind::Top);
  Cursor after = cursor_;
  after.skipWhile([](char32_t c) { return c != ';' && c != '\n'; });
  const bool endsLine = cursor_.atEnd() || cursor_.position().line > lastEnd_.line;
  if (!endsLine && !(atComment && after.atLineEnd())) throw expected("\";\"");
}

void OpbParser::readTerms() {
  while (atTerm()) readTerm();
}

void OpbParser::readTerm() {
  const Cursor start = cursor_;
  const bool followsName = !statement_.terms.empty() && start.position().line == lastEnd_.line &&
                           start.position().column == lastEnd_.column;
  WeightSum factor = readSigns();
  const bool hasDigits = isDigit(cursor_.peek());
  if (hasDigits) {
    const WeightSum magnitude = readDigits(start);
    if (magnitude > INT64_MAX)
      throw SyntaxError{cursor_.spanSince(start), "the factor is above 2^63-1, the largest allowed"};
    if (atExponent(cursor_)) {
      diagnostics_.warning(cursor_.spanSince(start),
                           "a factor has no exponent, so the \"e\" after this one was read as a variable");
    }
    factor *= magnitude;
    passToken();
  }
  // The first competition wrote "3*x1".
  const bool hasStar = cursor_.skip("*");
  if (hasStar) passToken();

  const int begin = sizeOf(statement_.lits);
  const bool isConstant =
      statement_.kind != Kind::Constraint && hasDigits && !hasStar && !followsName && !atLiteral();
  for (bool more = !isConstant; more;) {
    readLiteral();
    // After a blank it might begin a comment, unless the factor has one too.
    if (cursor_.peek() == '*' && (hasStar || cursor_.position().column == lastEnd_.column)) {
      cursor_.advance();
      passToken();
    } else {
      statement_.hasBareWord |= !hasDigits && atTerm() && !isOpbSign(cursor_.peek());
      more = atLiteral();
    }
  }
  Lits& lits = statement_.lits;
  // A line of prose would otherwise join the next constraint.
  if (!hasDigits && sizeOf(lits) > begin + 1 &&
      (cursor_.position().line > start.position().line || isDigit(cursor_.peek()))) {
    cursor_ = start;
    throw expected("a factor before a product, or a \"*\" before a comment");
  }
  std::sort(lits.begin() + begin, lits.end());
  lits.erase(std::unique(lits.begin() + begin, lits.end()), lits.end());
  statement_.terms.push_back({factor, begin, sizeOf(lits)});
}

void OpbParser::readLiteral() {
  const bool negated = cursor_.skip("~");
  cursor_.skipBlanks();
  if (!startsOpbName(cursor_.peek())) throw expected("a variable, such as x1");
  const Cursor start = cursor_;
  statement_.lits.push_back(Lit::of(names_.intern(takeOpbName(cursor_)), !negated));
  dashedWords_.look(start, cursor_);
  passToken();
}

// Tools that join terms with " + " write "+ -3 x1".
WeightSum OpbParser::readSigns() {
  int sign = 1;
  for (; isOpbSign(cursor_.peek()); passToken()) {
    if (cursor_.peek() != '+') sign = -sign;
    cursor_.advance();
  }
  return sign;
}

// Tools that compute with floats write "3.0".
WeightSum OpbParser::readDigits(const Cursor& start) {
  const std::string_view digits = cursor_.skipWhile(isDigit);
  if (cursor_.skip(".") && (cursor_.skipWhile([](char32_t c) { return c == '0'; }).empty() ||
                            isDigit(cursor_.peek()) || cursor_.peek() == '.')) {
    cursor_ = start;
    throw expected("an integer");
  }
  if (cursor_.textSince(start).ends_with(".000")) {
    throw SyntaxError{cursor_.spanSince(start),
                      "this point may mark decimals or thousands; write the number without it"};
  }
  return Decimal::parse(digits).value_or(Decimal()).units;
}

bool OpbParser::atTerm() const {
  return atLiteral() || (cursor_.position().line <= lastLineOfTerms_ &&
                         (isDigit(cursor_.peek()) || isOpbSign(cursor_.peek())));
}

bool OpbParser::atLiteral() const {
  return cursor_.position().line <= lastLineOfTerms_ && startsOpbLiteral(cursor_.peek());
}

void OpbParser::passToken() {
  lastEnd_ = cursor_.position();
  skipOpbBlanks(cursor_);
}

SyntaxError OpbParser::expected(const std::string& what) const {
  Cursor word = cursor_;
  const std::string_view text = word.skipWhile([](char32_t c) { return c != '\n' && !isBlank(c); });
  if (text.empty() && word.atEnd())
    return {{lastEnd_, lastEnd_}, "the file ends where " + what + " should be"};
  if (text.empty()) return {word.spanSince(cursor_), "expected " + what + " here"};
  return {word.spanSince(cursor_), "expected " + what + ", but found " + quote(text)};
}

}  // namespace circlet
