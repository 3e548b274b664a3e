#pragma once

#include "reading/cursor.h"

namespace circlet {

// From Not to Colon, a token needs something after it; from And to Less, something before it too.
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
  Slash,
  DotDot,
  In,
  NotIn,
  Union,
  Inter,
  Minus,
  AtLeast,
  AtMost,
  Equal,
  Unequal,
  Greater,
  Less,
  Forall,
  Exists,
  Ask,
  Open,
  OpenBrace,
  OpenBracket,
  Comma,
  Colon,
  Close,
  CloseBrace,
  CloseBracket,
  Star,
  Stop,
  LineEnd,
  End,
  Unknown
};

constexpr bool needsLeftSide(Tok kind) { return kind >= Tok::And && kind <= Tok::Less; }
constexpr bool isComparison(Tok kind) { return kind >= Tok::AtLeast && kind <= Tok::Less; }

struct Token {
  Tok kind = Tok::End;
  std::string_view text;
  Span span;
  bool startsLine = false;

  // Keywords are names, since none is reserved.
  bool is(std::string_view word) const { return kind == Tok::Name && text == word; }
  // As an argument, "true" or "or" is a name like any other.
  bool isWord() const { return kind == Tok::Name || (!text.empty() && isLetter(firstCodePoint(text).value)); }
  bool isMinusSign() const { return kind == Tok::Not && isMinus(firstCodePoint(text).value); }
  bool touches(const Token& next) const {
    return span.end.line == next.span.begin.line && span.end.column == next.span.begin.column;
  }
};

struct Comment {
  std::string_view text;
  Span span;
};

class Lexer {
 public:
  explicit Lexer(std::string_view text) : cursor_(text) {}

  Token next();
  // Goes back into the latest token, a name with a full stop in it, and gives the part before that stop.
  Token upToStop(const Token& name);
  // The one right before the latest token. Its text is empty if there is none.
  const Comment& comment() const { return comment_; }

 private:
  void skipSpacing();
  Tok scan();
  std::string_view scanName();

  Cursor cursor_;
  Cursor tokenStart_ = cursor_;
  Comment comment_;
  bool atLineStart_ = true;
};

// The LaTeX commands that are signs of the language.
std::vector<std::string_view> latexCommands();

// A name as it is meant, without the ligatures and curly apostrophes that copying from a PDF leaves in it.
std::string plainName(std::string_view text);

}  // namespace circlet
