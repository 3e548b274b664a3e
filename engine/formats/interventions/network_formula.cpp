#include "formats/interventions/network_formula.h"

#include <algorithm>
#include <array>

namespace circlet {
namespace {

constexpr auto kFunctions = std::to_array<std::string_view>({"all", "any", "maj", "sumgt", "sumlt"});

}  // namespace

Formula NetworkFormulaParser::formula() {
  for (std::vector<Group> groups(1);;) {
    bool negated = false;
    while (take("!") || takeWord("not")) negated = !negated;
    if (std::optional<Group> group = opening(negated)) {
      if (sizeOf(groups) > kDeepestNetworkNesting)
        throw SyntaxError{cursor_.spanSince(cursor_), "parentheses may nest at most 1,000,000 deep"};
      groups.push_back(std::move(*group));
      continue;
    }
    Formula formula = negated ? ~operand() : operand();
    while (!absorb(groups.back(), formula)) {
      if (groups.size() == 1) return formula;
      if (!take(")")) throw expected(wordOperators_ ? "\"and\", \"or\" or \")\"" : "\"&\", \"|\" or \")\"");
      if (!groups.back().function.empty()) formula = applied(groups.back());
      if (groups.back().negated) formula = ~formula;
      groups.pop_back();
    }
  }
}

std::optional<NetworkFormulaParser::Group> NetworkFormulaParser::opening(bool negated) {
  if (take("(")) return Group{negated};
  Cursor ahead = cursor_;
  const std::string_view word = ahead.skipWhile(inNodeName);
  const Span span = ahead.spanSince(cursor_);
  ahead.skipBlanks();
  if (word.empty() || !ahead.skip("(")) return std::nullopt;
  cursor_ = ahead;
  for (const std::string_view function : kFunctions) {
    if (equalIgnoringCase(word, function)) return Group{negated, function};
  }
  throw SyntaxError{
      span, "Circlet does not read " + quote(word) + "; the functions are all, any, maj, sumgt and sumlt"};
}

// True if an operator or a further argument follows the operand; otherwise `formula` has become the whole
// group.
bool NetworkFormulaParser::absorb(Group& group, Formula& formula) {
  group.factors.push_back(formula);
  if (take("&&") || take("&") || takeWord("and")) return true;
  group.terms.push_back(group.factors.size() == 1 ? formula : network_.formulas.allOf(group.factors));
  group.factors.clear();
  if (take("||") || take("|") || takeWord("or")) return true;
  formula = group.terms.size() == 1 ? group.terms[0] : network_.formulas.anyOf(group.terms);
  if (group.function.empty()) return false;
  group.terms.clear();
  group.arguments.push_back(formula);
  return take(",") && !takeThreshold(group);
}

// The last argument of sumgt and sumlt.
bool NetworkFormulaParser::takeThreshold(Group& group) {
  Cursor ahead = cursor_;
  ahead.skipBlanks();
  const std::string_view digits = ahead.skipWhile(isDigit);
  ahead.skipBlanks();
  if (!group.function.starts_with("sum") || digits.empty() || ahead.peek() != ')') return false;
  cursor_ = ahead;
  group.threshold = 0;
  for (const char digit : digits)
    group.threshold = std::min<Weight>(10 * *group.threshold + digit - '0', INT32_MAX);
  return true;
}

Formula NetworkFormulaParser::applied(const Group& group) {
  FormulaPool& pool = network_.formulas;
  if (group.function == "all") return pool.allOf(group.arguments);
  if (group.function == "any") return pool.anyOf(group.arguments);
  if (group.function == "maj") return pool.atLeast(sizeOf(group.arguments) / 2 + 1, group.arguments);
  if (!group.threshold)
    throw SyntaxError{cursor_.spanSince(cursor_),
                      "the last argument of " + std::string(group.function) + " is a number"};
  return group.function == "sumgt" ? pool.atLeast(*group.threshold + 1, group.arguments)
                                   : ~pool.atLeast(*group.threshold, group.arguments);
}

Formula NetworkFormulaParser::operand() {
  const std::string_view word = name(wordOperators_ ? "a node, \"not\" or \"(\"" : "a node, \"!\" or \"(\"");
  if (cursor_.peek() == '[')
    throw SyntaxError{cursor_.spanSince(cursor_), "Circlet does not read time delays"};
  if (word == "1" || equalIgnoringCase(word, "true")) return network_.formulas.constant(true);
  if (word == "0" || equalIgnoringCase(word, "false")) return network_.formulas.constant(false);
  return network_.formulas.variable(network_.findOrAdd(std::string(word)));
}

std::string_view NetworkFormulaParser::name(std::string_view what) {
  cursor_.skipBlanks();
  const std::string_view word = cursor_.skipWhile(inNodeName);
  if (word.empty()) throw expected(what);
  return word;
}

bool NetworkFormulaParser::take(std::string_view sign) {
  cursor_.skipBlanks();
  return cursor_.skip(sign);
}

bool NetworkFormulaParser::takeWord(std::string_view word) {
  if (!wordOperators_) return false;
  Cursor ahead = cursor_;
  if (!equalIgnoringCase(ahead.skipWhile(inNodeName), word)) return false;
  cursor_ = ahead;
  return true;
}

bool NetworkFormulaParser::atLineEnd() {
  cursor_.skipBlanks();
  return cursor_.atLineEnd() || cursor_.peek() == '#';
}

SyntaxError NetworkFormulaParser::expected(std::string_view what) {
  const bool ended = atLineEnd();
  Cursor after = cursor_;
  if (!ended && after.skipWhile(inNodeName).empty()) after.advance();
  const std::string found = ended ? "the end of the line" : quote(after.textSince(cursor_));
  return {after.spanSince(cursor_), "expected " + std::string(what) + ", but found " + found};
}

}  // namespace circlet
