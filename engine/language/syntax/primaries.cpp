// What stands between the operators: numbers, names, atoms, quantifiers and counts.
#include <algorithm>
#include <array>
#include <charconv>

#include "language/syntax/expression_parser.h"
#include "language/syntax/lookahead.h"
#include "language/syntax/suggestions.h"

namespace circlet::syntax {

Operand ExpressionParser::primary(const Context& context) {
  const Token token = tokens_.peek();
  if (token.kind == Tok::Integer) return {integer(false, token.span.begin)};
  if (token.isMinusSign()) return {integer(true, tokens_.take().span.begin)};
  const bool afterComparison = isComparison(tokens_.last().kind);
  if (token.text == "|" && (context.mode != Mode::Formula || afterComparison))
    throw SyntaxError{
        token.span,
        "expected a value, but found \"|\", which means \"or\"; a distance is written abs(x - y)"};
  if (absAhead(tokens_, scope_, context.mode != Mode::Formula || afterComparison)) return {absolute()};
  if (context.mode == Mode::Value) {
    if (!token.isWord()) throw tokens_.expected("a name or an integer");
    return {named(context.mode)};
  }

  if (token.kind == Tok::True || token.kind == Tok::False)
    return {tree_.add(Kind::Constant, tokens_.take().span, {}, token.kind == Tok::True ? 1 : 0)};
  if (const std::optional<Kind> kind = binderAhead(tokens_)) {
    if (context.mode == Mode::Condition)
      throw SyntaxError{token.span,
                        "a condition only compares values; it cannot have a quantifier or a count"};
    return {kind == Kind::Forall || kind == Kind::Exists ? quantified(*kind) : aggregate(*kind)};
  }
  if (token.kind == Tok::OpenBrace && tokens_.last().kind == Tok::Equal)
    throw SyntaxError{token.span, "a set gets its name in a line such as \"let S = {a, b}\""};
  if (token.kind == Tok::OpenBracket)
    throw SyntaxError{token.span, "a formula cannot begin with \"[\"" + std::string(kWeightsPlace)};
  if (token.kind != Tok::Name) throw tokens_.expected(afterComparison ? "a bound" : "an atom or a formula");
  const int node = named(context.mode);
  return {node, tree_[node].kind == Kind::Atom && tokens_.last().kind == Tok::Name};
}

int ExpressionParser::integer(bool negative, Position begin) {
  std::string_view digits = tokens_.take().text;
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  const std::string text = (negative ? "-" : "") + std::string(digits);
  const Span span{begin, tokens_.last().span.end};
  int64_t number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc())
    return tree_.add(Kind::Integer, span, {}, number);
  return tree_.add(Kind::LongInteger, span, {}, tree_.symbols.intern(text));
}

// A variable, a name or an atom.
int ExpressionParser::named(Mode mode) {
  const Token name = tokens_.take();
  if (tokens_.at(Tok::Open)) {
    if (mode == Mode::Value)
      throw SyntaxError{name.span, "an argument is a name or a number, and has no arguments of its own"};
    return atom(name, arguments());
  }
  if (scope_.isValue(name)) return tree_.add(Kind::Variable, name.span, {}, scope_.use(name));
  if (scope_.find(name) != kNoNode) {
    throw SyntaxError{name.span, quote(name.text) + " is a set; take its members with \"forall x in " +
                                     std::string(name.text) + ":\""};
  }
  return tree_.add(mode == Mode::Value ? Kind::Name : Kind::Atom, name.span, {},
                   tree_.symbols.intern(plainName(name.text)));
}

std::vector<int> ExpressionParser::arguments() {
  std::vector<int> values;
  if (!tokens_.takeIf(Tok::Open)) return values;
  do {
    values.push_back(value());
  } while (tokens_.takeIf(Tok::Comma));
  if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("\",\" or \")\"");
  return values;
}

// An atom whose arguments are all written out is one symbol, so a large theory without variables stays small.
int ExpressionParser::atom(const Token& name, std::span<const int> arguments) {
  const Span span{name.span.begin, tokens_.last().span.end};
  std::string text = plainName(name.text);
  const auto written = [&](int argument) { return tree_[argument].kind <= Kind::Name; };
  for (const int argument : arguments) {
    if (written(argument)) noteIndividual(argument);
  }
  if (!std::all_of(arguments.begin(), arguments.end(), written))
    return tree_.add(Kind::Atom, span, arguments, tree_.symbols.intern(text));
  for (const int argument : arguments) {
    const Node& node = tree_[argument];
    text += argument == arguments.front() ? '(' : ',';
    node.kind == Kind::Integer ? text.append(std::to_string(node.value))
                               : text.append(tree_.symbols[node.value]);
  }
  if (!arguments.empty()) {
    text += ')';
    tree_.nodes.resize(arguments.front(), {Kind::Integer});
  }
  return tree_.add(Kind::Atom, span, {}, tree_.symbols.intern(text));
}

void ExpressionParser::noteIndividual(int node) {
  const Node& argument = tree_[node];
  if (argument.kind == Kind::Integer) {
    if (integerIndividuals_.insert(argument.value).second) tree_.individuals.push_back(argument);
    return;
  }
  const auto symbol = static_cast<int>(argument.value);
  if (symbol >= sizeOf(symbolIndividuals_)) symbolIndividuals_.resize(2 * symbol + 1);
  if (!symbolIndividuals_[symbol]) tree_.individuals.push_back(argument);
  symbolIndividuals_[symbol] = true;
  const std::string_view name = tree_.symbols[symbol];
  if (argument.kind == Kind::Name && (name.size() <= 2 || (name[0] >= 'A' && name[0] <= 'Z')))
    tree_.plainArguments.push_back({symbol, argument.span, sizeOf(tree_.statements)});
}

int ExpressionParser::absolute() {
  const Position begin = tokens_.take().span.begin;
  tokens_.take();
  const int operand = value();
  if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("\")\"");
  return tree_.add(Kind::Abs, {begin, tokens_.last().span.end}, std::array{operand});
}

int ExpressionParser::quantified(Kind kind) {
  const Position begin = tokens_.take().span.begin;
  const int outside = scope_.boundCount();
  const int bound = binders();
  if (tokens_.peek().is("soft") || tokens_.peek().is("query")) {
    if (tokens_.peekSecond().kind == Tok::Name)
      throw SyntaxError{tokens_.peek().span,
                        "only a \"forall\" at the start of a line can repeat a statement"};
  }
  const int body = formula();
  scope_.unbindTo(outside, tokens_.peek().span.begin);
  return tree_.add(kind, {begin, tokens_.last().span.end}, std::array{body}, bound);
}

int ExpressionParser::aggregate(Kind kind) {
  const Position begin = tokens_.take().span.begin;
  tokens_.take();
  const int outside = scope_.boundCount();
  const int bound = binders();
  int factor = kNoNode;
  if (kind == Kind::Sum) {
    const char* const star = starAfterFactor(tokens_, scope_);
    if (star == nullptr)
      throw SyntaxError{tokens_.peek().span,
                        "a sum needs a factor, as in 2 * p(x); without one, write \"count\""};
    factor = combine_.value(parse({Mode::Value, star}));
    if (!tokens_.takeIf(Tok::Star)) throw tokens_.expected("\"*\"");
  }
  int body = formula();
  if (kind == Kind::Sum)
    body = tree_.add(Kind::Scale, combine_.spanOver(factor, body), std::array{factor, body});
  if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("an operator or \")\"");
  scope_.unbindTo(outside, tokens_.last().span.begin);
  return tree_.add(kind, {begin, tokens_.last().span.end}, std::array{body}, bound);
}

}  // namespace circlet::syntax
