// Tokens with one of look-ahead. Line ends are passed over where a statement goes on.
#pragma once

#include "language/syntax/lexer.h"
#include "reading/syntax_error.h"

namespace circlet {

class TokenStream {
 public:
  explicit TokenStream(std::string_view text) : lexer_(text), next_(lexer_.next()) {}

  const Token& peek() const { return next_; }
  bool at(Tok kind) const { return next_.kind == kind; }
  bool atStatementEnd() const { return at(Tok::LineEnd) || at(Tok::End); }
  const Token& last() const { return last_; }
  Token peekSecond() const { return Lexer(lexer_).next(); }

  // The tokens after the next one, without line ends.
  class Ahead {
   public:
    explicit Ahead(const Lexer& lexer) : lexer_(lexer) {}
    Token nextInLine() { return lexer_.next(); }
    Token next() {
      Token token = lexer_.next();
      while (token.kind == Tok::LineEnd) token = lexer_.next();
      return token;
    }

   private:
    Lexer lexer_;
  };
  Ahead ahead() const { return Ahead(lexer_); }

  Token take();
  bool takeIf(Tok kind) {
    if (!at(kind)) return false;
    take();
    return true;
  }
  // For "*", "mod" and "in", which only the parser can tell from a pattern's end or an atom.
  Token takeOperator();
  // Goes on with the next line if that begins with an operator that needs a left side.
  void joinLineOfOperator();

  // In "∀x.p(x)" the stop is no part of the name that comes next.
  void splitNameAtStop() {
    if (at(Tok::Name)) next_ = lexer_.upToStop(next_);
  }

  // Until they end, no line end counts.
  void beginBinders();
  void endBinders() { opened_.pop_back(); }
  bool inBinders() const { return !opened_.empty() && opened_.back().kind == Tok::Forall; }
  // A pattern such as "on(a,*" may leave its parenthesis open.
  void closeParenthesis() { opened_.pop_back(); }
  int depth() const { return sizeOf(opened_); }

  // Says what was expected in place of the next token, at the spot that is most likely at fault.
  SyntaxError expected(std::string_view what) const;
  // Goes to where the next statement is likely to begin.
  void recover();

 private:
  void skipLineEnds();

  Lexer lexer_;
  Token next_;
  Token last_;
  std::vector<Token> opened_;  // brackets, and the tokens before binders
  bool awaiting_ = false;      // the last token needs something after it
};

}  // namespace circlet
