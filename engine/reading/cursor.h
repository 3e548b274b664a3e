// A place in decoded text, with its line and column.
#pragma once

#include "logic/problem.h"
#include "reading/unicode.h"

namespace circlet {

class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) {}

  bool atEnd() const { return rest_.empty(); }
  bool atLineEnd() const { return atEnd() || rest_[0] == '\n'; }
  Position position() const { return position_; }
  std::string_view rest() const { return rest_; }

  // 0 at the end. Decoded text has no 0 of its own.
  char32_t peek() const {
    if (atEnd()) return 0;
    const auto byte = static_cast<unsigned char>(rest_[0]);
    return byte < 0x80 ? byte : firstCodePoint(rest_).value;
  }

  void advance() {
    if (atEnd()) return;
    const int length = static_cast<unsigned char>(rest_[0]) < 0x80 ? 1 : firstCodePoint(rest_).length;
    if (rest_[0] == '\n') {
      position_ = {position_.line + 1, 1};
    } else {
      position_.column += length == 4 ? 2 : 1;
    }
    rest_.remove_prefix(length);
  }

  // So many bytes must be ASCII, and none a line end.
  void advanceInLine(size_t length) {
    position_.column += static_cast<int>(length);
    rest_.remove_prefix(length);
  }

  bool skip(std::string_view expected) {
    if (!rest_.starts_with(expected)) return false;
    for (const size_t left = rest_.size() - expected.size(); rest_.size() > left;) advance();
    return true;
  }

  template <typename Predicate>
  std::string_view skipWhile(Predicate wanted) {
    const Cursor start = *this;
    while (!atEnd() && wanted(peek())) advance();
    return textSince(start);
  }

  void skipBlanks() {
    skipWhile([](char32_t c) { return c == ' ' || ((c < ' ' || c >= 0x80) && isBlank(c)); });
  }
  void skipBlanksAndLineEnds() {
    skipWhile([](char32_t c) { return c == '\n' || isBlank(c); });
  }
  std::string_view skipToLineEnd() {
    return skipWhile([](char32_t c) { return c != '\n'; });
  }

  std::string_view textSince(const Cursor& start) const {
    return start.rest_.substr(0, start.rest_.size() - rest_.size());
  }
  Span spanSince(const Cursor& start) const { return {start.position_, position_}; }

 private:
  std::string_view rest_;
  Position position_;
};

}  // namespace circlet
