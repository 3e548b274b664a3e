// Sets, and the binders that range over them.
#include <algorithm>
#include <array>

#include "language/syntax/expression_parser.h"
#include "language/syntax/suggestions.h"

namespace circlet::syntax {
namespace {

constexpr int kLongestTuple = 32;
constexpr int kMostSteps = 100;

std::string membersWith(int arity) {
  return arity == 1 ? "single values" : "tuples of " + std::to_string(arity);
}

}  // namespace

int ExpressionParser::setOrValue() {
  if (tokens_.at(Tok::OpenBrace)) return listedSet();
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
  const int node = setOrValue();
  if (tree_[node].kind == Kind::Name) throw notASet(tree_, node, text_);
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

int ExpressionParser::binders() {
  tokens_.beginBinders();
  Binders binders;
  binders.span.begin = tokens_.peek().span.begin;
  const int firstDefinition = sizeOf(tree_.definitions);
  do {
    readBinder(binders, firstDefinition);
  } while (tokens_.takeIf(Tok::Comma));
  if (sizeOf(binders.steps) > kMostSteps)
    throw SyntaxError{tokens_.last().span, "a quantifier may bind at most 100 variables"};

  if (tokens_.peek().is("where")) {
    tokens_.takeOperator();
    binders.conditionBegin = tokens_.peek().span.begin;
    const int firstNode = sizeOf(tree_.nodes);
    binders.condition = combine_.formula(parse({Mode::Condition}));
    const auto atom = std::find_if(tree_.nodes.begin() + firstNode, tree_.nodes.end(),
                                   [](const Node& node) { return node.kind == Kind::Atom; });
    if (atom != tree_.nodes.end())
      throw SyntaxError{atom->span,
                        "a condition only compares values, and this is an atom; to depend on it, put it "
                        "before a \"->\" after the colon"};
  }
  binders.span.end = tokens_.last().span.end;
  if (!tokens_.at(Tok::Colon)) {
    const bool joins = tokens_.at(Tok::Comma) && binders.condition != kNoNode;
    SyntaxError error = tokens_.expected(joins ? "\"&\" between conditions" : "\":\" before the formula");
    suggestKeyword({}, tokens_.peek(), false, error);
    if (error.fixes.empty() && !joins)
      error.fixes.push_back(
          {"Add the colon",
           {{tokens_.at(Tok::Stop) ? tokens_.peek().span : Span{binders.span.end, binders.span.end}, ":"}}});
    throw SyntaxError(error);
  }
  tokens_.endBinders();
  tokens_.take();
  tree_.binders.push_back(std::move(binders));
  return sizeOf(tree_.binders) - 1;
}

// "x, y", up to a comma that a tuple follows.
std::vector<Token> ExpressionParser::binderNames() {
  std::vector<Token> names;
  do {
    if (!tokens_.at(Tok::Name)) throw tokens_.expected("a variable");
    names.push_back(tokens_.take());
  } while (tokens_.at(Tok::Comma) && tokens_.ahead().next().kind != Tok::Open && tokens_.takeIf(Tok::Comma));
  return names;
}

void ExpressionParser::readBinder(Binders& binders, int firstDefinition) {
  const Position begin = tokens_.peek().span.begin;
  const bool tuple = tokens_.takeIf(Tok::Open);
  const std::vector<Token> names = binderNames();
  if (tuple && !tokens_.takeIf(Tok::Close)) throw tokens_.expected("\",\" or \")\"");
  int members = kNoNode;
  if (tokens_.at(Tok::In) || tokens_.peek().is("in")) {
    tokens_.takeOperator();
    members = set();
  } else if (tuple) {
    throw tokens_.expected("\"in\" and a set of tuples");
  } else {
    members = tree_.add(Kind::Individuals, {names.front().span.begin, names.back().span.end});
  }
  for (const Token& name : names) {
    if (scope_.find(name) >= firstDefinition && !name.is("_"))
      throw SyntaxError{name.span, quote(name.text) + " is bound twice here"};
    if (!tuple || &name == &names.front()) binders.steps.push_back({{}, members});
    binders.steps.back().variables.push_back(scope_.define(name, Definition::Sort::Variable));
    tree_.definitions.back().binder = {begin, tokens_.last().span.end};
  }
}

}  // namespace circlet::syntax
