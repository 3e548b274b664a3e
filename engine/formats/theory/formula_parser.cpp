#include "formats/theory/formula_parser.h"

#include <utility>

#include "formats/decode.h"

namespace circlet {
namespace {

// As an argument, "true" or "or" is a name like any other.
bool isWord(const Token& token) {
  return token.kind == Tok::Name || (!token.text.empty() && isLetter(firstCodePoint(token.text).value));
}

}  // namespace

Formula FormulaParser::parse(AtomTable::Use use) {
  for (std::vector<Group> groups(1);;) {
    bool negated = false;
    while (tokens_.takeIf(Tok::Not)) negated = !negated;
    if (tokens_.takeIf(Tok::Open)) {
      if (tokens_.depth() > kDeepestNesting)
        throw SyntaxError{tokens_.last().span, "parentheses may nest at most 1,000 deep"};
      groups.push_back({negated});
      continue;
    }
    Formula formula = negated ? ~operand(use) : operand(use);
    while (!absorb(groups.back(), formula)) {
      if (groups.size() == 1) return formula;
      if (!tokens_.takeIf(Tok::Close)) throw tokens_.expected("an operator or \")\"");
      if (groups.back().negated) formula = ~formula;
      groups.pop_back();
    }
  }
}

// Adds an operand to the group, and closes the chains that end with it. True if an operator follows;
// otherwise `formula` has become the whole group.
bool FormulaParser::absorb(Group& group, Formula& formula) {
  tokens_.joinLineOfOperator();
  for (const Level level : {kSum, kAnd, kXor, kOr, kArrow, kIff}) {
    std::vector<Formula>& chain = group.chains[level];
    const bool continues = continuesChain(group, level);
    if (!continues && chain.empty() && (level != kSum || !isComparison(tokens_.peek().kind))) continue;
    chain.push_back(formula);
    if (continues) return true;
    formula = combine(level, std::exchange(chain, {}), group.arrow);
  }
  return false;
}

bool FormulaParser::continuesChain(Group& group, Level level) {
  constexpr std::array kOperators{Tok::Plus, Tok::And, Tok::Xor, Tok::Or, Tok::Implies, Tok::Iff};
  if (level != kArrow) return tokens_.takeIf(kOperators[level]);
  if (!tokens_.at(Tok::Implies) && !tokens_.at(Tok::ImpliedBy)) return false;
  if (!group.chains[kArrow].empty() && !tokens_.at(group.arrow)) {
    throw SyntaxError{tokens_.peek().span, "arrows in both directions are ambiguous; add parentheses"};
  }
  group.arrow = tokens_.take().kind;
  return true;
}

Formula FormulaParser::combine(Level level, std::vector<Formula> operands, Tok arrow) {
  if (level == kSum) return comparison(operands);
  if (level == kAnd) return pool_.allOf(operands);
  if (level == kOr) return pool_.anyOf(std::move(operands));
  if (level == kArrow) {
    // Everything but the final conclusion is a premise.
    Formula& conclusion = arrow == Tok::Implies ? operands.back() : operands.front();
    conclusion = ~conclusion;
    return ~pool_.allOf(operands);
  }
  // a <-> b is ~(a ^ b), so each link of such a chain negates the parity once.
  const Formula odd = pool_.oddOf(operands);
  return level == kIff && operands.size() % 2 == 0 ? ~odd : odd;
}

Formula FormulaParser::comparison(const std::vector<Formula>& terms) {
  if (!isComparison(tokens_.peek().kind)) throw tokens_.expected("a comparison such as \">= 1\"");
  const Token sign = tokens_.take();
  const int k = bound(sign);
  switch (sign.kind) {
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
    if (tokens_.at(Tok::Name) && comparison.kind == Tok::AtMost)
      error.message += "; an implication is written \"<-\"";
    if (tokens_.at(Tok::Name) && comparison.kind == Tok::Equal)
      error.message += "; an equivalence is written \"<->\"";
    throw SyntaxError(error);
  }
  // No sum has this many terms, so all larger bounds mean the same.
  constexpr int64_t kBeyondAnySum = 1 << 30;
  int64_t value = 0;
  for (const char digit : tokens_.take().text) value = std::min(10 * value + (digit - '0'), kBeyondAnySum);
  return static_cast<int>(value);
}

Formula FormulaParser::operand(AtomTable::Use use) {
  if (tokens_.at(Tok::True) || tokens_.at(Tok::False))
    return pool_.constant(tokens_.take().kind == Tok::True);
  if (!tokens_.at(Tok::Name)) throw tokens_.expected("an atom or a formula");
  const Token name = tokens_.take();
  std::string text = plainName(name.text) + parseArguments();
  const int atom = atoms_.mention(std::move(text), {name.span.begin, tokens_.last().span.end}, use);
  return pool_.variable(atoms_[atom].var);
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
