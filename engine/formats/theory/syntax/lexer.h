#pragma once

#include "formats/cursor.h"

namespace circlet {

// From Not to Open, a token needs something after it.
enum class Tok : uint8_t {
  Name,
  Integer,
  True,
  False,
  Not,
  And,
  Xor,
  Or,
  Implies,
  ImpliedBy,
  Iff,
  Plus,
  AtLeast,
  AtMost,
  Equal,
  Greater,
  Less,
  Open,
  Close,
  Comma,
  Colon,
  Star,
  Stop,
  LineEnd,
  End,
  Unknown
};

struct Token {
  Tok kind = Tok::End;
  std::string_view text;
  Span span;
  bool startsLine = false;

  bool touches(const Token& next) const {
    return span.end.line == next.span.begin.line && span.end.column == next.span.begin.column;
  }
};

class Lexer {
 public:
  explicit Lexer(std::string_view text) : cursor_(text) {}

  Token next();

 private:
  Tok scan();
  std::string_view scanName();

  Cursor cursor_;
  bool atLineStart_ = true;
};

// A name as it is meant, without the ligatures and curly apostrophes that copying from a PDF leaves in it.
std::string plainName(std::string_view text);

}  // namespace circlet
