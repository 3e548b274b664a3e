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

bool endsStatement(const Token& token) { return token.kind >= Tok::Stop && token.kind <= Tok::End; }

// Passes over the rest of an open parenthesis, and gives the token that closes it, or else the one that
// `stops` at, or the end.
template <typename Stops>
Token passParenthesis(TokenStream::Ahead& ahead, Stops stops) {
  for (int depth = 1;;) {
    const Token token = ahead.next();
    depth += (token.kind == Tok::Open ? 1 : 0) - (token.kind == Tok::Close ? 1 : 0);
    if (depth == 0 || token.kind == Tok::End || stops(token)) return token;
  }
}

}  // namespace

bool bindersFollow(TokenStream::Ahead& ahead) {
  const Token after = afterNames(ahead.next(), ahead);
  if (after.kind == Tok::Open) return isTupleBinder(ahead);
  return isIn(after) || after.kind == Tok::Colon || after.is("where");
}

bool tupleBinderAhead(const TokenStream& tokens) {
  TokenStream::Ahead ahead = tokens.ahead();
  return tokens.at(Tok::Open) && isTupleBinder(ahead);
}

bool enclosedQuantifierAhead(const TokenStream& tokens) {
  if (!tokens.at(Tok::Open)) return false;
  TokenStream::Ahead ahead = tokens.ahead();
  const Tok sign = ahead.next().kind;
  return (sign == Tok::Forall || sign == Tok::Exists) && afterNames(ahead.next(), ahead).kind == Tok::Close;
}

bool stopAfterVariableAhead(const TokenStream& tokens) {
  if (tokens.peek().text.find('.') == std::string_view::npos) return false;
  const Token second = tokens.ahead().next();
  return !isIn(second) && !second.is("where") && second.kind != Tok::Colon && second.kind != Tok::Comma &&
         second.kind != Tok::Close;
}

bool stopAfterSetAhead(const TokenStream& tokens, const Scope& scope) {
  Token head = tokens.peek();
  head.text = head.text.substr(0, head.text.find('.'));
  return tokens.inBinders() && scope.find(tokens.peek()) == kNoNode && scope.find(head) != kNoNode &&
         !scope.isValue(head);
}

bool enclosedSetAhead(const TokenStream& tokens, const Scope& scope) {
  if (!tokens.at(Tok::Open)) return false;
  const auto isOfSet = [&](const Token& token) {
    return token.kind == Tok::OpenBrace || token.kind == Tok::DotDot ||
           (scope.find(token) != kNoNode && !scope.isValue(token));
  };
  TokenStream::Ahead ahead = tokens.ahead();
  return isOfSet(passParenthesis(ahead, isOfSet));
}

std::optional<Span> literalBeforeConnective(const TokenStream& tokens) {
  TokenStream::Ahead ahead = tokens.ahead();
  Token last = tokens.peek();
  while (last.kind == Tok::Not) last = ahead.next();
  if (last.kind != Tok::Name) return std::nullopt;
  Token next = ahead.next();
  if (next.kind == Tok::Open) {
    last = passParenthesis(ahead, endsStatement);
    next = ahead.next();
  }
  if (next.kind < Tok::And || next.kind > Tok::Iff) return std::nullopt;
  return Span{tokens.peek().span.begin, last.span.end};
}

bool levelBindersAhead(Token first, TokenStream::Ahead ahead) {
  if (first.kind == Tok::Open) first = ahead.nextInLine();
  if (first.kind != Tok::Name && first.kind != Tok::Open && first.kind != Tok::Forall) return false;
  for (Token token = ahead.nextInLine(); !endsStatement(token) && token.kind != Tok::Star;
       token = ahead.nextInLine()) {
    if (token.kind == Tok::Colon) return true;
    if (token.kind == Tok::Greater) return false;
    if (!isIn(token)) continue;
    while (!endsStatement(token) && token.kind != Tok::Colon) token = ahead.nextInLine();
    return token.kind == Tok::Colon;
  }
  return false;
}

bool closingAhead(const TokenStream& tokens) {
  TokenStream::Ahead ahead = tokens.ahead();
  const auto ends = [](const Token& token) { return token.startsLine || endsStatement(token); };
  const Token last = passParenthesis(ahead, ends);
  return last.kind == Tok::Close && !last.startsLine;
}

bool unequalNamesAhead(const TokenStream& tokens, const Scope& scope) {
  if (!tokens.at(Tok::Name)) return false;
  TokenStream::Ahead ahead = tokens.ahead();
  if (ahead.nextInLine().kind != Tok::Unequal) return false;
  const Token other = ahead.nextInLine();
  return other.kind == Tok::Name && plainName(other.text) != plainName(tokens.peek().text) &&
         endsStatement(ahead.nextInLine()) && scope.find(other) == kNoNode &&
         scope.find(tokens.peek()) == kNoNode;
}

bool formulaInParenthesesAhead(const TokenStream& tokens) {
  TokenStream::Ahead ahead = tokens.ahead();
  Token before = ahead.next();
  return passParenthesis(ahead, [&](const Token& token) {
           const Token last = std::exchange(before, token);
           // As a whole argument, "or" is a name.
           if (token.isWord())
             return (last.isWord() && !last.is("mod") && !token.is("mod")) ||
                    (last.kind == Tok::Close && !token.is("mod"));
           if (token.kind == Tok::Open) return last.isWord() && !last.is("abs") && !last.is("mod");
           return (token.kind >= Tok::Not && token.kind <= Tok::Iff && !token.isMinusSign()) ||
                  isComparison(token.kind);
         }).kind != Tok::Close;
}

std::optional<Kind> binderAhead(const TokenStream& tokens) {
  const Token word = enclosedQuantifierAhead(tokens) ? tokens.peekSecond() : tokens.peek();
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
  passParenthesis(ahead, [](const Token& /*token*/) { return false; });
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
