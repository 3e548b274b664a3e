// Tokens with one of look-ahead. Line ends are passed over where a statement goes on.
#pragma once

#include "formats/diagnostics.h"
#include "formats/syntax_error.h"
#include "formats/theory/syntax/lexer.h"

namespace circlet {

class TokenStream {
 public:
  explicit TokenStream(std::string_view text) : lexer_(text), next_(lexer_.next()) {}

  const Token& peek() const { return next_; }
  bool at(Tok kind) const { return next_.kind == kind; }
  const Token& last() const { return last_; }
  Token peekSecond() const { return Lexer(lexer_).next(); }

  Token take() {
    last_ = next_;
    if (last_.kind == Tok::Open) opened_.push_back(last_.span);
    if (last_.kind == Tok::Close && !opened_.empty()) opened_.pop_back();
    do {
      next_ = lexer_.next();
    } while (next_.kind == Tok::LineEnd && (!opened_.empty() || awaitsMore(last_.kind)));
    if (at(Tok::LineEnd) && last_.kind != Tok::Stop && last_.kind != Tok::LineEnd) joinLineOfOperator();
    return last_;
  }

  bool takeIf(Tok kind) {
    if (!at(kind)) return false;
    take();
    return true;
  }

  // A pattern such as "on(a,*" may leave its parenthesis open.
  void closeParentheses() { opened_.clear(); }
  int depth() const { return sizeOf(opened_); }

  // Says what was expected in place of the next token, at the spot that is most likely at fault.
  SyntaxError expected(std::string_view what) const {
    const bool statementOver = next_.startsLine || at(Tok::End) || at(Tok::LineEnd);
    if (statementOver && !opened_.empty() && !awaitsMore(last_.kind))
      return {opened_.back(), "this parenthesis is never closed"};
    if (at(Tok::Unknown))
      return {next_.span, "the sign " + quote(next_.text) + " is not part of the language"};
    if (at(Tok::End) || at(Tok::LineEnd))
      return {last_.span, "expected " + std::string(what) + " after " + quote(last_.text)};
    return {next_.span, "expected " + std::string(what) + ", but found " + quote(next_.text)};
  }

  // Goes to where the next statement is likely to begin.
  void recover() {
    const bool unclosed = !opened_.empty();
    opened_.clear();
    if (unclosed && next_.startsLine && !awaitsMore(last_.kind)) return;
    while (!at(Tok::End) && !at(Tok::LineEnd)) {
      last_ = next_;
      next_ = lexer_.next();
    }
  }

 private:
  // Goes on with the next line if that begins with an operator that needs a left side.
  void joinLineOfOperator() {
    Lexer ahead = lexer_;
    Token first = ahead.next();
    while (first.kind == Tok::LineEnd) first = ahead.next();
    if (first.kind < Tok::And || first.kind > Tok::Less) return;
    lexer_ = ahead;
    next_ = first;
  }

  static bool awaitsMore(Tok kind) {
    return (kind >= Tok::Not && kind <= Tok::Open) || kind == Tok::Comma || kind == Tok::Colon;
  }

  Lexer lexer_;
  Token next_;
  Token last_;
  std::vector<Span> opened_;
};

}  // namespace circlet
