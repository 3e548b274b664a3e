#include "language/syntax/token_stream.h"

#include "language/syntax/suggestions.h"

namespace circlet {

Token TokenStream::take() {
  last_ = next_;
  if (last_.kind >= Tok::Open && last_.kind <= Tok::OpenBracket) opened_.push_back(last_);
  if (last_.kind >= Tok::Close && last_.kind <= Tok::CloseBracket && !opened_.empty()) opened_.pop_back();
  awaiting_ = last_.kind >= Tok::Not && last_.kind <= Tok::Colon;
  next_ = lexer_.next();
  if (awaiting_ || !opened_.empty()) skipLineEnds();
  return last_;
}

Token TokenStream::takeOperator() {
  take();
  awaiting_ = true;
  skipLineEnds();
  return last_;
}

void TokenStream::skipLineEnds() {
  while (at(Tok::LineEnd)) next_ = lexer_.next();
}

void TokenStream::joinLineOfOperator() {
  if (!at(Tok::LineEnd)) return;
  const Tok first = ahead().next().kind;
  if (needsLeftSide(first) || first == Tok::Star) skipLineEnds();
}

void TokenStream::beginBinders() {
  opened_.push_back({.kind = Tok::Forall, .span = last_.span});
  skipLineEnds();
}

SyntaxError TokenStream::expected(std::string_view what) const {
  const bool statementOver = next_.startsLine || atStatementEnd();
  if (statementOver && !opened_.empty() && !awaiting_ && opened_.back().kind != Tok::Forall) {
    const Tok kind = opened_.back().kind;
    const std::string bracket = kind == Tok::OpenBrace ? "brace" : "bracket";
    return {opened_.back().span,
            "this " + (kind == Tok::Open ? "parenthesis" : bracket) + " is never closed"};
  }
  if (at(Tok::Unknown)) return syntax::unknownSign(next_);
  if (atStatementEnd() || (statementOver && !awaiting_ && !opened_.empty()))
    return {last_.span, "expected " + std::string(what) + " after " + quote(last_.text)};
  return {next_.span, "expected " + std::string(what) + ", but found " + quote(next_.text)};
}

void TokenStream::recover() {
  const bool unclosed = !opened_.empty();
  opened_.clear();
  if (unclosed && next_.startsLine && !awaiting_) return;
  while (!atStatementEnd()) {
    last_ = next_;
    // What follows a trailing colon is this statement's body, and would only give more errors.
    next_ = lexer_.next();
    if (last_.kind == Tok::Colon) skipLineEnds();
  }
}

}  // namespace circlet
