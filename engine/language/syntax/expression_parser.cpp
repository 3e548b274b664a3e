#include "language/syntax/expression_parser.h"

#include <array>

#include "language/syntax/lookahead.h"
#include "reading/decode.h"

namespace circlet::syntax {
namespace {

constexpr int kDeepestRecursion = 100;

}  // namespace

void ExpressionParser::reset() {
  pending_.clear();
  operands_.clear();
  recursion_ = argumentDepth_ = 0;
  inPattern_ = false;
  begun_.clear();
  implicit_.reset();
}

int ExpressionParser::valueInPattern() {
  inPattern_ = true;
  const int node = combine_.value(parse({.mode = Mode::Value, .starMayEndPattern = true}));
  inPattern_ = false;
  return node;
}

int ExpressionParser::formulaUnder(std::vector<OpenQuantifier> quantifiers) {
  begun_ = std::move(quantifiers);
  return formula();
}

int ExpressionParser::question(std::vector<int>& repeats) {
  implicit_.emplace();
  const int body = formula();
  Binders binders{.isImplicit = true, .span = tree_[body].span};
  for (const int variable : *implicit_) {
    tree_.definitions[variable].scopeEnd = tokens_.peek().span.begin;
    binders.steps.push_back({{variable}, tree_.add(Kind::Individuals, tree_.definitions[variable].span)});
  }
  implicit_.reset();
  if (binders.steps.empty()) return body;
  repeats.push_back(sizeOf(tree_.binders));
  tree_.binders.push_back(std::move(binders));
  return body;
}

void ExpressionParser::descend() {
  if (++recursion_ > kDeepestRecursion)
    throw SyntaxError{tokens_.last().span,
                      "quantifiers, counts, terms and \"abs\" may nest at most 100 deep"};
}

Operand ExpressionParser::parse(Context context) {
  descend();
  context.base = sizeOf(pending_);
  do {
    readOperand(context);
  } while (readOperator(context));
  if (context.parentheses > 0) throw tokens_.expected("an operator or \")\"");
  reduceBelow(kParenthesis, context);
  --recursion_;
  const Operand whole = operands_.back();
  operands_.pop_back();
  return whole;
}

// Square brackets group too, but not where they are more likely a misplaced weight.
bool ExpressionParser::opensGroup(const Context& context) const {
  if (tokens_.at(Tok::Open)) return !enclosedQuantifierAhead(tokens_);
  const Tok before = tokens_.last().kind;
  return tokens_.at(Tok::OpenBracket) && context.mode == Mode::Formula &&
         ((before >= Tok::Not && before <= Tok::Iff) || before == Tok::Open || before == Tok::OpenBracket ||
          tokens_.peekSecond().kind != Tok::Integer);
}

void ExpressionParser::readOperand(Context& context) {
  if (!begun_.empty()) {
    const std::vector<OpenQuantifier> begun = std::exchange(begun_, {});
    const int node = quantified(begun[0], std::span(begun).subspan(1));
    return operands_.push_back({node});
  }
  for (;;) {
    Pending prefix{kPrefix, tokens_.peek(), sizeOf(operands_)};
    bool prefixed = false;
    // A sign before digits belongs to the number, which may then be the least that 64 bits hold.
    while (tokens_.at(Tok::Not) &&
           (!tokens_.peek().isMinusSign() || tokens_.ahead().next().kind != Tok::Integer) &&
           (context.mode != Mode::Value || tokens_.peek().isMinusSign())) {
      bool& odd = tokens_.take().isMinusSign() ? prefix.oddMinuses : prefix.oddNots;
      odd = !odd;
      prefixed = true;
    }
    if (prefixed) pending_.push_back(prefix);
    if (!opensGroup(context)) break;
    pending_.push_back({kParenthesis, tokens_.take(), sizeOf(operands_)});
    ++context.parentheses;
    if (tokens_.depth() > kDeepestNesting)
      throw SyntaxError{tokens_.last().span, "parentheses may nest at most 1,000 deep"};
  }
  const Operand operand = primary(context);
  operands_.push_back(operand);
  applyPrefix(context);
}

// On a formula every sign negates at once. On a value or a count, "not" waits for the whole comparison.
void ExpressionParser::applyPrefix(const Context& context) {
  if (sizeOf(pending_) == context.base || pending_.back().level != kPrefix) return;
  const Pending prefix = pending_.back();
  pending_.pop_back();
  Operand& operand = operands_.back();
  const Node node = tree_[operand.node];
  if (isFormula(node.kind)) {
    if (prefix.oddMinuses != prefix.oddNots)
      operand.node = combine_.negation(operand.node, prefix.token.span);
    operand.bare &= !prefix.oddMinuses;
    return;
  }
  if (prefix.oddMinuses) {
    operand.node = tree_.add(Kind::Negate, {prefix.token.span.begin, node.span.end},
                             std::array{combine_.value(operand)});
  }
  if (!prefix.oddNots) return;
  if (sizeOf(pending_) > context.base && pending_.back().level < kNegation)
    throw SyntaxError{prefix.token.span, "only a formula or a whole comparison can be negated"};
  pending_.push_back({kNegation, prefix.token, prefix.firstOperand});
}

// False at the end of the expression.
bool ExpressionParser::readOperator(Context& context) {
  for (;;) {
    tokens_.joinLineOfOperator();
    const Token& token = tokens_.peek();
    if (const std::optional<Level> level = levelAhead(context)) {
      pushOperator(*level, context);
      return true;
    }
    const bool member = token.kind == Tok::In || token.kind == Tok::NotIn || token.is("in") ||
                        (token.kind == Tok::Not && tokens_.peekSecond().is("in"));
    if (member && context.mode != Mode::Value) {
      readMembership(context);
    } else if (context.parentheses > 0 && token.kind == Tok::Comma) {
      reduceBelow(kParenthesis, context);
      tokens_.take();
      return true;
    } else if (!readClosing(context)) {
      return false;
    }
  }
}

std::optional<ExpressionParser::Level> ExpressionParser::levelAhead(const Context& context) const {
  const Token& token = tokens_.peek();
  if (token.kind == Tok::Star) {
    const bool endsPattern = context.starMayEndPattern && !productAhead(tokens_, scope_);
    return token.text.data() == context.stopAt || endsPattern ? std::nullopt : std::optional(kProduct);
  }
  if (token.kind == Tok::Slash || token.is("mod")) return kProduct;
  if (token.kind == Tok::Plus || token.isMinusSign()) return kSum;
  if (context.mode == Mode::Value) return std::nullopt;
  if (isComparison(token.kind)) return kComparison;
  if (token.kind < Tok::And || token.kind > Tok::Iff) return std::nullopt;
  return std::array{
      kAnd, kXor, kOr, kArrow, kArrow, kIff}[static_cast<int>(token.kind) - static_cast<int>(Tok::And)];
}

void ExpressionParser::pushOperator(Level level, const Context& context) {
  const Token token = tokens_.peek();
  // Arithmetic groups to the left, and so also closes what waits at its own level.
  reduceBelow(level <= kSum ? static_cast<Level>(level + 1) : level, context);
  const bool continues = sizeOf(pending_) > context.base && pending_.back().level == level;
  if (continues && level == kComparison)
    throw SyntaxError{token.span, "comparisons do not chain; join two of them with \"&\""};
  if (continues && pending_.back().token.kind != token.kind)
    throw SyntaxError{token.span, "arrows in both directions are ambiguous; add parentheses"};
  if (!continues) pending_.push_back({level, token, sizeOf(operands_) - 1});
  tokens_.takeOperator();
}

void ExpressionParser::readMembership(const Context& context) {
  reduceBelow(kNegation, context);
  const bool negated = tokens_.takeIf(Tok::Not) || tokens_.at(Tok::NotIn);
  tokens_.takeOperator();
  const int members = set();
  operands_.back() = {combine_.membership(operands_.back(), members, negated)};
}

bool ExpressionParser::readClosing(Context& context) {
  if (context.parentheses == 0 || (!tokens_.at(Tok::Close) && !tokens_.at(Tok::CloseBracket))) return false;
  reduceBelow(kParenthesis, context);
  const Pending opening = pending_.back();
  if (tokens_.at(Tok::Close) != (opening.token.kind == Tok::Open))
    throw tokens_.expected(tokens_.at(Tok::Close) ? "an operator or \"]\"" : "an operator or \")\"");
  pending_.pop_back();
  --context.parentheses;
  const Span span{opening.token.span.begin, tokens_.take().span.end};
  if (sizeOf(operands_) > opening.firstOperand + 1) {
    std::vector<int> parts;
    for (const Operand part : std::span(operands_).subspan(opening.firstOperand))
      parts.push_back(combine_.value(part));
    operands_.resize(opening.firstOperand);
    operands_.push_back({tree_.add(Kind::Tuple, span, parts)});
  }
  operands_.back().bare = false;
  applyPrefix(context);
  return true;
}

// Builds the nodes of the waiting operators that bind tighter than `level`.
void ExpressionParser::reduceBelow(Level level, const Context& context) {
  for (; sizeOf(pending_) > context.base && pending_.back().level < level; pending_.pop_back()) {
    const Pending& pending = pending_.back();
    const std::span<const Operand> operands = std::span(operands_).subspan(pending.firstOperand);
    int node = kNoNode;
    if (pending.level <= kSum) {
      if (context.mode == Mode::Value) {
        for (const Operand operand : operands) combine_.value(operand);
      }
      node = combine_.arithmetic(pending.token, operands[0], operands[1]);
    } else if (pending.level == kComparison) {
      node = combine_.comparison(pending.token, operands[0], operands[1], context.mode == Mode::Condition);
    } else if (pending.level == kNegation) {
      node = combine_.negation(combine_.formula(operands[0]), pending.token.span);
    } else {
      node = chain(pending, operands);
    }
    operands_.resize(pending.firstOperand);
    operands_.push_back({node});
  }
}

int ExpressionParser::chain(const Pending& pending, std::span<const Operand> operands) {
  std::vector<int> formulas;
  formulas.reserve(operands.size());
  for (const Operand operand : operands) formulas.push_back(combine_.formula(operand));
  // Both enumerations list the connectives in one order.
  const auto kind = static_cast<Kind>(static_cast<int>(Kind::And) + static_cast<int>(pending.token.kind) -
                                      static_cast<int>(Tok::And));
  return tree_.add(kind, combine_.spanOver(formulas.front(), formulas.back()), formulas);
}

}  // namespace circlet::syntax
