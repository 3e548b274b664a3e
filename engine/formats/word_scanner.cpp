#include "formats/word_scanner.h"

namespace circlet {
namespace {

bool endsWord(char32_t c) {
  if (c >= '0' && c <= '9') return false;
  return c == 0 || c == '\n' || c == '{' || c == '}' || c == '<' || c == '>' || c == '#' || c == '%' ||
         c == U'≤' || c == U'≥' || isBlank(c);
}

uint64_t saturatingValue(std::string_view digits) {
  uint64_t value = 0;
  for (const char digit : digits) {
    if (value > (UINT64_MAX - 9) / 10) return UINT64_MAX;
    value = 10 * value + (digit - '0');
  }
  return value;
}

}  // namespace

WordScanner::WordScanner(std::string_view text, Options options)
    : cursor_(text), options_(std::move(options)) {
  scan();
}

Word WordScanner::take() {
  const Word taken = word_;
  if (taken.isEnd()) return taken;
  lastEnd_ = taken.span.end;
  if (!sawData_ && taken.is("p")) headerLine_ = lastEnd_.line;
  sawData_ |= lastEnd_.line != headerLine_;
  scan();
  return taken;
}

void WordScanner::takePrefix(size_t length) {
  cursor_ = wordStart_;
  cursor_.skip(word_.text.substr(0, length));
  word_.span.end = cursor_.position();
  take();
}

std::string_view WordScanner::takeWithRestOfLine() {
  const std::string_view rest = trimmed(cursor_.skipToLineEnd());
  word_.span.end = cursor_.position();
  take();
  return rest;
}

void WordScanner::skipRestOfLine() {
  if (onSameLine()) takeWithRestOfLine();
}

// Nearly every word of a large file is a short integer between single spaces or line ends.
bool WordScanner::scanPlainInteger() {
  constexpr size_t kLongest = 18;
  const std::string_view rest = cursor_.rest();
  if (rest.size() < kLongest + 3 || (rest[0] != ' ' && rest[0] != '\n')) return false;
  const bool negative = rest[1] == '-';
  const size_t firstDigit = negative ? 2 : 1;
  size_t end = firstDigit;
  uint64_t magnitude = 0;
  for (; end < kLongest + 2 && rest[end] >= '0' && rest[end] <= '9'; ++end)
    magnitude = 10 * magnitude + (rest[end] - '0');
  if (end == firstDigit || (rest[end] != ' ' && rest[end] != '\n')) return false;
  cursor_.advance();
  wordStart_ = cursor_;
  cursor_.advanceInLine(end - 1);
  word_ = {Word::Kind::Integer, cursor_.textSince(wordStart_), cursor_.spanSince(wordStart_), negative,
           magnitude};
  return true;
}

void WordScanner::scan() {
  if (scanPlainInteger()) return;
  for (;;) {
    cursor_.skipBlanks();
    if (cursor_.atEnd()) {
      word_ = {.span = {lastEnd_, lastEnd_}};
      return;
    }
    const char32_t next = cursor_.peek();
    if (next == '\n') {
      cursor_.advance();
      continue;
    }
    const bool lineStart = cursor_.position().line != lastEnd_.line;
    if (isDigit(next) || next == '-' || !atComment(lineStart)) break;
    if (next == '%' && lineStart && sawData_) {
      readTrailer();
    } else {
      readComment();
    }
  }
  scanWord();
}

void WordScanner::scanWord() {
  const Cursor& start = wordStart_ = cursor_;
  word_.kind = Word::Kind::Other;
  word_.negative = isMinus(cursor_.peek());
  if (endsWord(cursor_.peek())) {
    cursor_.advance();
    if (start.peek() == '<' || start.peek() == '>') cursor_.skip("=");
  } else {
    if (word_.negative || cursor_.peek() == '+') cursor_.advance();
    const std::string_view digits = cursor_.skipWhile(isDigit);
    if (!digits.empty() && (endsWord(cursor_.peek()) || cursor_.rest().starts_with("//"))) {
      word_.kind = Word::Kind::Integer;
      word_.magnitude = saturatingValue(digits);
    } else {
      cursor_.skipWhile([](char32_t c) { return !endsWord(c); });
    }
  }
  word_.text = cursor_.textSince(start);
  word_.span = cursor_.spanSince(start);
}

bool WordScanner::atComment(bool lineStart) const {
  const char32_t next = cursor_.peek();
  if (next == '#' || next == '%' || cursor_.rest().starts_with("//")) return true;
  if (next != 'c' && (next != 'C' || !options_.capitalCIsComment)) return false;
  Cursor after = cursor_;
  after.advance();
  return lineStart || after.atLineEnd() || isBlank(after.peek());
}

void WordScanner::readComment() {
  Cursor comment = cursor_;
  cursor_.skipToLineEnd();
  if (!options_.onNumberedComment || !(comment.skip("c") || comment.skip("C"))) return;
  comment.skipBlanks();
  const std::string_view digits = comment.skipWhile(isDigit);
  comment.skip("$");  // FeatureIDE's mark for a variable that it made up
  if (digits.empty() || !isBlank(comment.peek())) return;
  comment.skipBlanks();
  const Cursor start = comment;
  const std::string_view text = trimmed(cursor_.textSince(start));
  comment.skip(text);
  if (!text.empty())
    options_.onNumberedComment({saturatingValue(digits), text, comment.spanSince(start), !sawData_});
}

// SATLIB's files end in "%" and "0".
void WordScanner::readTrailer() {
  const Cursor start = cursor_;
  cursor_.advance();
  const Span sign = cursor_.spanSince(start);
  cursor_.skipToLineEnd();
  cursor_.skipWhile([](char32_t c) { return c == '0' || c == '\n' || isBlank(c); });
  if (!cursor_.atEnd()) ignoredTail_ = sign;
  cursor_ = Cursor({});
}

}  // namespace circlet
