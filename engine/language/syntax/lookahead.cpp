#include "language/syntax/lookahead.h"

#include <utility>

namespace circlet::syntax {
namespace {

bool isIn(const Token& token) { return token.kind == Tok::In || token.is("in"); }

bool isArithmeticSign(const Token& token) {
  return token.kind == Tok::Plus || token.kind == Tok::Star || token.kind == Tok::Slash ||
         token.isMinusSign() || token.is("mod");
}

// Passes over "x, y", and gives the token after it.
Token afterNames(Token token, TokenStream::Ahead& ahead) {
  while (token.kind == Tok::Name) {
    token = ahead.next();
    if (token.kind != Tok::Comma) return token;
    token = ahead.next();
  }
  return token.kind == Tok::Open ? token : Token{};
}

// After its opening parenthesis.
bool isTupleBinder(TokenStream::Ahead& ahead) {
  return afterNames(ahead.next(), ahead).kind == Tok::Close && isIn(ahead.next());
}

bool bindersFollow(TokenStream::Ahead& ahead) {
  const Token after = afterNames(ahead.next(), ahead);
  if (after.kind == Tok::Open) return isTupleBinder(ahead);
  return isIn(after) || after.kind == Tok::Colon || after.is("where");
}

}  // namespace

std::optional<Kind> binderAhead(const TokenStream& tokens) {
  const Token& word = tokens.peek();
  if (word.kind == Tok::Forall) return Kind::Forall;
  if (word.kind == Tok::Exists) return Kind::Exists;
  const bool quantifier = word.is("forall") || word.is("exists");
  if (!quantifier && !word.is("count") && !word.is("sum")) return std::nullopt;
  const Tok second = tokens.peekSecond().kind;
  TokenStream::Ahead ahead = tokens.ahead();
  ahead.next();
  if (quantifier && (second == Tok::Name || (second == Tok::Open && isTupleBinder(ahead))))
    return word.is("forall") ? Kind::Forall : Kind::Exists;
  if (!quantifier && second == Tok::Open && bindersFollow(ahead))
    return word.is("count") ? Kind::Count : Kind::Sum;
  return std::nullopt;
}

bool absAhead(const TokenStream& tokens, const Scope& scope, bool certain) {
  if (!tokens.peek().is("abs") || tokens.peekSecond().kind != Tok::Open) return false;
  if (certain) return true;
  TokenStream::Ahead ahead = tokens.ahead();
  bool arithmetic = false;
  Token before = ahead.next();
  for (int depth = 1; depth > 0;) {
    const Token token = ahead.next();
    const bool afterOperand = before.kind == Tok::Integer || before.kind == Tok::Close || before.isWord();
    if (token.kind == Tok::End || token.kind == Tok::Comma) return false;
    arithmetic |= scope.isValue(token) || (afterOperand && isArithmeticSign(token));
    depth += (token.kind == Tok::Open ? 1 : 0) - (token.kind == Tok::Close ? 1 : 0);
    before = token;
  }
  return arithmetic;
}

bool labelAhead(const TokenStream& tokens) {
  TokenStream::Ahead ahead = tokens.ahead();
  if (tokens.peek().isMinusSign())
    return ahead.next().kind == Tok::Integer && ahead.next().kind == Tok::Colon;
  if (!tokens.peek().isWord() && !tokens.at(Tok::Integer)) return false;
  const Tok second = tokens.peekSecond().kind;
  if (second != Tok::Open) return second == Tok::Colon;
  ahead.next();
  for (int depth = 1; depth > 0;) {
    const Tok kind = ahead.next().kind;
    if (kind == Tok::End) return false;
    depth += (kind == Tok::Open ? 1 : 0) - (kind == Tok::Close ? 1 : 0);
  }
  const Token colon = ahead.next();
  return colon.kind == Tok::Colon && !colon.startsLine;
}

const char* starAfterFactor(const TokenStream& tokens, const Scope& scope) {
  TokenStream::Ahead ahead = tokens.ahead();
  const char* star = nullptr;
  int depth = 0;
  for (Token token = tokens.peek(), next = ahead.next(); depth >= 0;
       token = std::exchange(next, ahead.next())) {
    // A name that is neither bound nor named by "let" is taken in before a "*", to get the message for that.
    const bool name =
        token.kind == Tok::Name &&
        (next.kind == Tok::Open ? token.is("abs") : scope.isValue(token) || next.kind == Tok::Star);
    if (token.kind == Tok::Open || token.kind == Tok::Close) {
      depth += token.kind == Tok::Open ? 1 : -1;
    } else if (!name && token.kind != Tok::Integer && !isArithmeticSign(token)) {
      break;
    }
    if (token.kind == Tok::Star && depth == 0) star = token.text.data();
  }
  return star;
}

bool productAhead(const TokenStream& tokens, const Scope& scope) {
  const Token second = tokens.peekSecond();
  return second.kind == Tok::Integer || second.kind == Tok::Open || second.isMinusSign() ||
         scope.isValue(second);
}

}  // namespace circlet::syntax
