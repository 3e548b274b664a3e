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
    if (inPattern_ && token.kind == Tok::Star)
      return {tree_.add(Kind::Name, tokens_.take().span, {}, tree_.symbols.intern("*"))};
    if (!token.isWord()) throw tokens_.expected("a name or an integer");
    return {named(context.mode)};
  }

  if (token.kind == Tok::True || token.kind == Tok::False)
    return {tree_.add(Kind::Constant, tokens_.take().span, {}, token.kind == Tok::True ? 1 : 0)};
  if (const std::optional<Kind> kind = binderAhead(tokens_)) {
    if (context.mode == Mode::Condition)
      throw SyntaxError{token.span,
                        "a condition only compares values; it cannot have a quantifier or a count"};
    return {kind == Kind::Forall || kind == Kind::Exists ? quantified(openQuantifier(*kind), {})
                                                         : aggregate(*kind)};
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

// A variable, a name, a term or an atom. In "∀x ∈ 1..n (F)" and "∀x where x ≠ a (F)", the parenthesis is the
// body's.
int ExpressionParser::named(Mode mode) {
  const Token name = tokens_.take();
  if (tokens_.at(Tok::Open) && mode == Mode::Formula) return atom(name, arguments());
  if (tokens_.at(Tok::Open) && scope_.find(name) == kNoNode &&
      (name.touches(tokens_.peek()) || argumentDepth_ > 0)) {
    const std::vector<int> parts = arguments();
    return tree_.add(Kind::Term, {name.span.begin, tokens_.last().span.end}, parts,
                     tree_.symbols.intern(plainName(name.text)));
  }
  if (implicit_ && argumentDepth_ > 0 && name.text[0] >= 'A' && name.text[0] <= 'Z' &&
      scope_.find(name) == kNoNode)
    return implicitVariable(name);
  if (scope_.isValue(name)) return tree_.add(Kind::Variable, name.span, {}, scope_.use(name));
  if (scope_.find(name) != kNoNode) {
    throw SyntaxError{name.span, quote(name.text) + " is a set; take its members with \"forall x in " +
                                     std::string(name.text) + ":\""};
  }
  return tree_.add(mode == Mode::Value ? Kind::Name : Kind::Atom, name.span, {},
                   tree_.symbols.intern(plainName(name.text)));
}

int ExpressionParser::implicitVariable(const Token& name) {
  constexpr size_t kMostVariables = 100;
  const int symbol = tree_.symbols.intern(plainName(name.text));
  for (const int variable : *implicit_) {
    if (tree_.definitions[variable].name != symbol) continue;
    tree_.definitions[variable].uses.push_back(name.span);
    return tree_.add(Kind::Variable, name.span, {}, variable);
  }
  if (implicit_->size() == kMostVariables)
    throw SyntaxError{name.span, "a question may have at most 100 variables"};
  implicit_->push_back(sizeOf(tree_.definitions));
  tree_.definitions.push_back({Definition::Sort::Variable, symbol, name.span, {}, name.span});
  return tree_.add(Kind::Variable, name.span, {}, implicit_->back());
}

std::vector<int> ExpressionParser::arguments() {
  std::vector<int> values;
  if (!tokens_.takeIf(Tok::Open)) return values;
  ++argumentDepth_;
  do {
    values.push_back(value());
  } while (tokens_.takeIf(Tok::Comma));
  --argumentDepth_;
  if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("\",\" or \")\"");
  return values;
}

// An atom whose arguments are all written out is one symbol, so a large theory without variables stays small.
int ExpressionParser::atom(const Token& name, std::span<const int> arguments) {
  const Span span{name.span.begin, tokens_.last().span.end};
  std::string text = plainName(name.text);
  if (!appendWritten(text, arguments))
    return tree_.add(Kind::Atom, span, arguments, tree_.symbols.intern(plainName(name.text)));
  if (!arguments.empty()) tree_.nodes.resize(tree_[arguments.front()].first, {Kind::Integer});
  return tree_.add(Kind::Atom, span, {}, tree_.symbols.intern(text));
}

// Notes the individuals among the arguments, also inside terms. False if some argument has to be worked out.
bool ExpressionParser::appendWritten(std::string& text, std::span<const int> arguments) {
  bool written = true;
  for (const int argument : arguments) {
    const Node& node = tree_[argument];
    text += argument == arguments.front() ? '(' : ',';
    if (node.kind > Kind::Name && node.kind != Kind::Term) {
      written = false;
      continue;
    }
    node.kind == Kind::Integer ? text.append(std::to_string(node.value))
                               : text.append(tree_.symbols[node.value]);
    if (node.kind == Kind::Term) {
      written &= appendWritten(text, tree_.argumentsOfTerm(argument));
    } else {
      noteIndividual(argument);
    }
  }
  if (!arguments.empty()) text += ')';
  return written;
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

// Without a mark it covers the brackets that follow, or what the next quantifier covers. `inner` has those of
// the next ones that are open already.
int ExpressionParser::quantified(const OpenQuantifier& quantifier, std::span<const OpenQuantifier> inner) {
  if (inner.empty() && (tokens_.peek().is("soft") || tokens_.peek().is("query")) &&
      tokens_.peekSecond().kind == Tok::Name)
    throw SyntaxError{tokens_.peek().span, "only a \"forall\" at the start of a line can repeat a statement"};
  int body = kNoNode;
  if (!inner.empty()) {
    body = quantified(inner[0], inner.subspan(1));
  } else if (quantifier.isMarked) {
    body = formula();
  } else if (const std::optional<Kind> next = binderAhead(tokens_)) {
    descend();
    body = quantified(openQuantifier(*next), {});
    --recursion_;
  } else {
    body = inBrackets();
  }
  scope_.unbindTo(quantifier.boundOutside, tokens_.peek().span.begin);
  return tree_.add(quantifier.kind, {quantifier.begin, tokens_.last().span.end}, std::array{body},
                   quantifier.binders);
}

int ExpressionParser::inBrackets() {
  const bool round = tokens_.take().kind == Tok::Open;
  const int body = formula();
  if (!tokens_.takeIf(round ? Tok::Close : Tok::CloseBracket))
    throw tokens_.expected(round ? "an operator or \")\"" : "an operator or \"]\"");
  return body;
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
