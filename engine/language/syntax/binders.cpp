// The binders of a quantifier or a count, and the mark that ends them.
#include <algorithm>

#include "language/syntax/expression_parser.h"
#include "language/syntax/lookahead.h"
#include "language/syntax/suggestions.h"

namespace circlet::syntax {
namespace {

constexpr int kMostSteps = 100;

}  // namespace

int ExpressionParser::binders() {
  const int index = unmarkedBinders();
  if (!tokens_.at(Tok::Colon)) throw missingMark(tree_.binders[index], false);
  tokens_.endBinders();
  tokens_.take();
  return index;
}

OpenQuantifier ExpressionParser::openQuantifier(Kind kind) {
  const Position begin = tokens_.peek().span.begin;
  const bool enclosed = tokens_.takeIf(Tok::Open);
  tokens_.take();
  OpenQuantifier quantifier{kind, begin, scope_.boundCount(), kNoNode, false};
  quantifier.binders = unmarkedBinders();
  if (enclosed && !tokens_.takeIf(Tok::Close)) throw tokens_.expected("\")\"");
  quantifier.isMarked = tokens_.at(Tok::Colon) || tokens_.peek().text == ".";
  const std::optional<Kind> next = binderAhead(tokens_);
  // Brackets on a later line are more likely the next statement.
  const bool hasBrackets =
      (tokens_.at(Tok::Open) || tokens_.at(Tok::OpenBracket)) && !tokens_.peek().startsLine;
  if (!quantifier.isMarked && !hasBrackets && next != Kind::Forall && next != Kind::Exists)
    throw missingMark(tree_.binders[quantifier.binders], true);
  tokens_.endBinders();
  if (quantifier.isMarked) tokens_.takeOperator();
  return quantifier;
}

// Books differ on how far a quantifier without a mark reaches, so both readings are offered.
SyntaxError ExpressionParser::missingMark(const Binders& binders, bool ofQuantifier) const {
  const bool joins = tokens_.at(Tok::Comma) && binders.condition != kNoNode;
  SyntaxError error = tokens_.expected(joins ? "\"&\" between conditions" : "\":\" before the formula");
  suggestKeyword({}, tokens_.peek(), false, error);
  if (!error.fixes.empty() || joins) return error;
  error.fixes.push_back(
      {"Add the colon",
       {{tokens_.at(Tok::Stop) ? tokens_.peek().span : Span{binders.span.end, binders.span.end}, ":"}}});
  const std::optional<Span> literal = ofQuantifier ? literalBeforeConnective(tokens_) : std::nullopt;
  if (!literal) return error;
  error.message +=
      "; with a colon the quantifier covers all that follows, and with parentheses just what is in them";
  error.fixes[0].label = "Add a colon, to cover all";
  error.fixes.push_back({"Add parentheses, to cover one atom",
                         {{{literal->begin, literal->begin}, "("}, {{literal->end, literal->end}, ")"}}});
  return error;
}

int ExpressionParser::unmarkedBinders() {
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
    if (atom != tree_.nodes.end()) throw SyntaxError{atom->span, std::string(kAtomInCondition)};
  }
  binders.span.end = tokens_.last().span.end;
  tree_.binders.push_back(std::move(binders));
  return sizeOf(tree_.binders) - 1;
}

// "x, y", up to a comma that a tuple follows.
std::vector<Token> ExpressionParser::binderNames() {
  std::vector<Token> names;
  do {
    if (!tokens_.at(Tok::Name)) throw tokens_.expected("a variable");
    if (stopAfterVariableAhead(tokens_)) tokens_.splitNameAtStop();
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
