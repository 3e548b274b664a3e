#include "language/syntax/weights.h"

namespace circlet::syntax {
namespace {

// The lexer knows no fractions, and has cut one into several tokens.
std::string takeNumber(TokenStream& tokens) {
  std::string text;
  while (!tokens.at(Tok::CloseBracket) && !tokens.at(Tok::End) && !tokens.at(Tok::LineEnd) &&
         (text.empty() || tokens.last().touches(tokens.peek())))
    text += tokens.take().text;
  return text;
}

[[noreturn]] void refuseFraction(TokenStream& tokens, Position begin, std::string text) {
  const Span stop = tokens.peek().span;
  text += takeNumber(tokens);
  const std::string advice = "a weight is an integer; scale all weights up to avoid fractions";
  if (!weightOfProbability(text)) throw SyntaxError{stop, advice};
  throw SyntaxError{stop,
                    advice + ", or write [p=" + text + "] for a probability",
                    {{"Write [p=" + text + "]", {{{begin, begin}, "p="}}}}};
}

}  // namespace

void readWeight(TokenStream& tokens, ExpressionParser& expressions, Statement& statement) {
  if (!tokens.at(Tok::OpenBracket)) return;
  const Position begin = tokens.take().span.begin;
  const Token first = tokens.peek();
  if (first.is("p") && tokens.peekSecond().kind == Tok::Equal) {
    tokens.take();
    const Position number = tokens.take().span.end;
    statement.probability = takeNumber(tokens);
    if (!weightOfProbability(statement.probability))
      throw SyntaxError{{number, tokens.last().span.end},
                        "a probability is a number above 0 and up to 1, such as 0.01 or 1e-4"};
  } else {
    if (tokens.at(Tok::Stop)) refuseFraction(tokens, first.span.begin, "");
    statement.weight = expressions.value();
    if (tokens.at(Tok::Stop)) refuseFraction(tokens, first.span.begin, std::string(first.text));
  }
  if (!tokens.takeIf(Tok::CloseBracket)) throw tokens.expected("\"]\"");
  statement.weightSpan = {begin, tokens.last().span.end};
}

bool checkProbabilities(const Tree& tree, Diagnostics& diagnostics) {
  const auto first = std::find_if(tree.statements.begin(), tree.statements.end(),
                                  [](const Statement& statement) { return !statement.probability.empty(); });
  if (first == tree.statements.end()) return false;
  const std::string since = ", since line " + std::to_string(first->span.begin.line) + " has one";
  const std::string same = "[p=" + first->probability + ']';
  for (const Statement& statement : tree.statements) {
    const bool hasMembers =
        statement.sort == Statement::Sort::Soft ||
        (statement.sort == Statement::Sort::RoleLine && isMember(statement.role) && !statement.isAbducible);
    if (!hasMembers || !statement.probability.empty()) continue;
    if (statement.weight != kNoNode) {
      diagnostics.error(statement.weightSpan,
                        "weights and probabilities do not mix: this needs a probability" + since);
    } else {
      const Position after = statement.keyword.end;
      diagnostics.error(statement.keyword, "this line needs a probability" + since,
                        {{"Write " + same, {{{after, after}, ' ' + same}}}});
    }
  }
  return true;
}

}  // namespace circlet::syntax
