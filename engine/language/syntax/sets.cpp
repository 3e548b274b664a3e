// Sets: listed, ranges, by name, and made of others.
#include <array>

#include "language/syntax/expression_parser.h"
#include "language/syntax/lookahead.h"
#include "language/syntax/suggestions.h"

namespace circlet::syntax {
namespace {

constexpr int kLongestTuple = 32;

std::string membersWith(int arity) {
  return arity == 1 ? "single values" : "tuples of " + std::to_string(arity);
}

std::optional<Kind> setOperationOf(const Token& token) {
  if (token.kind == Tok::Union || token.is("union")) return Kind::Union;
  if (token.kind == Tok::Inter || token.is("inter")) return Kind::Inter;
  if (token.kind == Tok::Minus || token.is("minus")) return Kind::Minus;
  return std::nullopt;
}

}  // namespace

int ExpressionParser::setOrValue() {
  const int outside = recursion_;
  int left = simpleSetOrValue();
  while (const std::optional<Kind> kind = setOperationOf(tokens_.peek())) {
    descend();
    asSet(left);
    tokens_.takeOperator();
    const int right = asSet(simpleSetOrValue());
    left = tree_.add(*kind, combine_.spanOver(left, right), std::array{left, right});
  }
  recursion_ = outside;
  return left;
}

int ExpressionParser::simpleSetOrValue() {
  if (tokens_.at(Tok::OpenBrace)) return listedSet();
  if (enclosedSetAhead(tokens_, scope_)) {
    tokens_.take();
    descend();
    const int inner = set();
    if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("\")\"");
    return inner;
  }
  if (stopAfterSetAhead(tokens_, scope_)) tokens_.splitNameAtStop();
  const Token name = tokens_.peek();
  if (scope_.find(name) != kNoNode && !scope_.isValue(name))
    return tree_.add(Kind::NamedSet, tokens_.take().span, {}, scope_.use(name));
  const int from = value();
  if (!tokens_.takeIf(Tok::DotDot)) return from;
  const int to = value();
  return tree_.add(Kind::Range, combine_.spanOver(from, to), std::array{from, to});
}

int ExpressionParser::set() {
  const Token& first = tokens_.peek();
  if (first.kind > Tok::Not && first.kind != Tok::Open && first.kind != Tok::OpenBrace)
    throw tokens_.expected("a set such as {a, b} or 1..8");
  return asSet(setOrValue());
}

int ExpressionParser::asSet(int node) const {
  if (tree_[node].kind == Kind::Name || tree_[node].kind == Kind::Term) throw notASet(tree_, node, text_);
  if (!isValue(tree_[node].kind)) return node;
  const Span span = tree_[node].span;
  throw SyntaxError{span,
                    "expected a set, but this is a single value; a range is written 1..n",
                    {{"Start the range at 1", {{{span.begin, span.begin}, "1.."}}}}};
}

int ExpressionParser::listedSet() {
  const Position begin = tokens_.take().span.begin;
  std::vector<int> values;
  int arity = 0;
  while (!tokens_.takeIf(Tok::CloseBrace)) {
    const int member = parse({Mode::Value}).node;
    const std::span<const int> parts =
        tree_[member].kind == Kind::Tuple ? tree_.operandsOf(member) : std::span(&member, 1);
    if (sizeOf(parts) > kLongestTuple)
      throw SyntaxError{tree_[member].span, "a tuple may have at most 32 values"};
    if (arity != 0 && sizeOf(parts) != arity)
      throw SyntaxError{tree_[member].span,
                        "the set began with " + membersWith(arity) + ", and all its members must be alike"};
    arity = sizeOf(parts);
    values.insert(values.end(), parts.begin(), parts.end());
    if (tokens_.at(Tok::DotDot))
      throw SyntaxError{tokens_.peek().span, "a range is a set by itself; write it without braces"};
    if (!tokens_.takeIf(Tok::Comma) && !tokens_.at(Tok::CloseBrace)) throw tokens_.expected("\",\" or \"}\"");
  }
  return tree_.add(Kind::Listed, {begin, tokens_.last().span.end}, values, arity);
}

}  // namespace circlet::syntax
