#include "formats/theory/formula_parser.h"

#include <array>

#include "formats/decode.h"

namespace circlet {
namespace {

bool isComparison(Tok kind) { return kind >= Tok::AtLeast && kind <= Tok::Less; }
// As an argument, "true" or "or" is a name like any other.
bool isWord(const Token& token) { return token.kind == Tok::Name || (!token.text.empty() && isLetter(firstCodePoint(token.text).value)); }

}  // namespace

Formula FormulaParser::parse(AtomTable::Use use) {
  use_ = use;
  return equivalence();
}

std::vector<Formula> FormulaParser::chain(Formula first, Tok separator, Level level) {
  std::vector<Formula> operands{first};
  while (tokens_.takeIf(separator)) operands.push_back((this->*level)());
  return operands;
}

Formula FormulaParser::equivalence() {
  const Formula first = implication();
  if (!tokens_.at(Tok::Iff)) return first;
  // a <-> b is ~(a ^ b), so each link of the chain negates the parity once.
  const std::vector<Formula> operands = chain(first, Tok::Iff, &FormulaParser::implication);
  const Formula odd = pool_.oddOf(operands);
  return operands.size() % 2 == 0 ? ~odd : odd;
}

Formula FormulaParser::implication() {
  const Formula first = disjunction();
  const Tok arrow = tokens_.peek().kind;
  if (arrow != Tok::Implies && arrow != Tok::ImpliedBy) return first;
  std::vector<Formula> operands = chain(first, arrow, &FormulaParser::disjunction);
  if (tokens_.at(Tok::Implies) || tokens_.at(Tok::ImpliedBy)) {
    throw SyntaxError{tokens_.peek().span, "arrows in both directions are ambiguous; add parentheses"};
  }
  // Everything but the final conclusion is a premise.
  Formula& conclusion = arrow == Tok::Implies ? operands.back() : operands.front();
  conclusion = ~conclusion;
  return ~pool_.allOf(operands);
}

Formula FormulaParser::disjunction() {
  const Formula first = parity();
  return tokens_.at(Tok::Or) ? pool_.anyOf(chain(first, Tok::Or, &FormulaParser::parity)) : first;
}

Formula FormulaParser::parity() {
  const Formula first = conjunction();
  return tokens_.at(Tok::Xor) ? pool_.oddOf(chain(first, Tok::Xor, &FormulaParser::conjunction)) : first;
}

Formula FormulaParser::conjunction() {
  const Formula first = cardinality();
  return tokens_.at(Tok::And) ? pool_.allOf(chain(first, Tok::And, &FormulaParser::cardinality)) : first;
}

Formula FormulaParser::cardinality() {
  const Formula first = negation();
  if (!tokens_.at(Tok::Plus) && !isComparison(tokens_.peek().kind)) return first;
  const std::vector<Formula> terms = chain(first, Tok::Plus, &FormulaParser::negation);
  if (!isComparison(tokens_.peek().kind)) throw tokens_.expected("a comparison such as \">= 1\"");
  const Token comparison = tokens_.take();
  const int k = bound(comparison);
  switch (comparison.kind) {
    case Tok::AtLeast:
      return pool_.atLeast(k, terms);
    case Tok::Greater:
      return pool_.atLeast(k + 1, terms);
    case Tok::AtMost:
      return ~pool_.atLeast(k + 1, terms);
    case Tok::Less:
      return ~pool_.atLeast(k, terms);
    default:
      return pool_.allOf(std::array{pool_.atLeast(k, terms), ~pool_.atLeast(k + 1, terms)});
  }
}

int FormulaParser::bound(const Token& comparison) {
  if (!tokens_.at(Tok::Integer)) {
    SyntaxError error = tokens_.expected("a bound from 0 up");
    if (tokens_.at(Tok::Name) && comparison.kind == Tok::AtMost) error.message += "; an implication is written \"<-\"";
    if (tokens_.at(Tok::Name) && comparison.kind == Tok::Equal) error.message += "; an equivalence is written \"<->\"";
    throw SyntaxError(error);
  }
  // No sum has this many terms, so all larger bounds mean the same.
  constexpr int64_t kBeyondAnySum = 1 << 30;
  int64_t value = 0;
  for (const char digit : tokens_.take().text) value = std::min(10 * value + (digit - '0'), kBeyondAnySum);
  return static_cast<int>(value);
}

Formula FormulaParser::negation() {
  bool negated = false;
  while (tokens_.takeIf(Tok::Not)) negated = !negated;
  const Formula operand = primary();
  return negated ? ~operand : operand;
}

Formula FormulaParser::primary() {
  if (tokens_.at(Tok::True) || tokens_.at(Tok::False)) return pool_.constant(tokens_.take().kind == Tok::True);
  if (tokens_.at(Tok::Name)) {
    const Token name = tokens_.take();
    std::string text = plainName(name.text) + parseArguments();
    const int atom = atoms_.mention(std::move(text), {name.span.begin, tokens_.last().span.end}, use_);
    return pool_.variable(atoms_[atom].var);
  }
  if (!tokens_.takeIf(Tok::Open)) throw tokens_.expected("an atom or a formula");
  if (tokens_.depth() > kDeepestNesting) {
    throw SyntaxError{tokens_.last().span, "parentheses may nest at most 1,000 deep"};
  }
  const Formula inner = equivalence();
  if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("an operator or \")\"");
  return inner;
}

std::string FormulaParser::parseArguments(bool open) {
  if (!tokens_.takeIf(Tok::Open)) return {};
  std::string text = "(";
  for (;;) {
    if (open && tokens_.at(Tok::Star)) return text;
    const bool negative = tokens_.at(Tok::Not) && isMinus(firstCodePoint(tokens_.peek().text).value);
    if (negative) tokens_.take();
    if (tokens_.at(Tok::Integer)) {
      std::string_view digits = tokens_.take().text;
      digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
      text.append(negative && digits != "0" ? "-" : "").append(digits);
    } else if (!negative && isWord(tokens_.peek())) {
      text += plainName(tokens_.take().text);
    } else {
      throw tokens_.expected("a name or an integer as an argument");
    }
    if (open && tokens_.at(Tok::Star)) return text;
    if (tokens_.takeIf(Tok::Close)) return text + ')';
    if (!tokens_.takeIf(Tok::Comma)) throw tokens_.expected("\",\" or \")\"");
    text += ',';
  }
}

}  // namespace circlet
