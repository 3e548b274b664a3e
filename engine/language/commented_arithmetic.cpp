#include "language/commented_arithmetic.h"

#include "language/syntax/lexer.h"
#include "language/value_names.h"

namespace circlet {
namespace {

bool opensBracket(const Token& token) { return token.kind >= Tok::Open && token.kind <= Tok::OpenBracket; }
bool closesBracket(const Token& token) { return token.kind >= Tok::Close && token.kind <= Tok::CloseBracket; }

bool isArithmeticSign(const Token& token) {
  return token.kind == Tok::Plus || token.kind == Tok::Star || token.kind == Tok::Slash ||
         token.isMinusSign() || token.is("mod");
}

bool isInfixWord(const Token& token) { return token.is("mod") || token.is("in") || token.is("where"); }

bool isQuantifier(const Token& token) {
  return token.kind == Tok::Forall || token.kind == Tok::Exists || token.is("forall") || token.is("exists");
}

// Most texts have none, and are spared a second pass of the lexer.
bool hasCommentAfterCode(std::string_view text) {
  for (const std::string_view sign : {"%", "//"}) {
    for (size_t at = text.find(sign); at != std::string_view::npos;
         at = text.find(sign, text.find('\n', at))) {
      const size_t before = at == 0 ? std::string_view::npos : text.find_last_not_of(" \t", at - 1);
      if (before != std::string_view::npos && text[before] != '\n') return true;
    }
  }
  return false;
}

// Follows the tokens of a text, and knows just enough of the statement so far.
class StatementSoFar {
 public:
  explicit StatementSoFar(const ValueNames& values) : values_(values) {}

  bool endsInValue() const { return endsInValue_; }
  bool isInBrackets() const { return !areArithmetic_.empty(); }
  bool isInBinders() const { return isInBinders_; }
  bool isLet() const { return isLet_; }
  const Token& last() const { return last_; }

  void add(const Token& token) {
    if (token.startsLine && !isInBrackets()) isLet_ = token.is("let");
    if (isQuantifier(token) || token.kind == Tok::Colon) isInBinders_ = token.kind != Tok::Colon;
    if (opensBracket(token)) {
      const bool hasName = last_.kind == Tok::Name && !last_.is("abs") && !isInfixWord(last_);
      areArithmetic_.push_back(token.kind == Tok::Open && !hasName);
      endsInValue_ = false;
    } else if (closesBracket(token) && isInBrackets()) {
      endsInValue_ = areArithmetic_.back();
      areArithmetic_.pop_back();
      if (isInBrackets() && !endsInValue_) areArithmetic_.back() = false;
    } else {
      endsInValue_ = token.kind == Tok::Integer ||
                     (token.kind == Tok::Name && values_.at(token.text, token.span.begin) != syntax::kNoNode);
      if (isInBrackets() && !endsInValue_ && !isArithmeticSign(token) && !token.is("abs"))
        areArithmetic_.back() = false;
    }
    last_ = token;
  }

 private:
  const ValueNames& values_;
  Token last_;
  std::vector<bool> areArithmetic_;  // by open bracket
  bool endsInValue_ = false;
  bool isInBinders_ = false;
  bool isLet_ = false;
};

// The text of a comment after its sign, read as if it were code.
class CommentAsCode {
 public:
  CommentAsCode(std::string_view text, Position place, const syntax::Tree& tree, const ValueNames& values)
      : lexer_(text), token_(lexer_.next()), place_(place), tree_(tree), values_(values) {}

  bool continues(const StatementSoFar& statement) {
    if (!skipDivisor()) return false;
    if (token_.kind == Tok::Stop) advance();
    if (token_.kind == Tok::End) return true;
    return mayFollowValue(statement) && restIsCode();
  }

 private:
  void advance() { token_ = lexer_.next(); }

  // Nobody divides by 0 or 1, and "(3)" numbers an equation.
  bool skipDivisor() {
    const bool isLabel = token_.kind == Tok::Open;
    int depth = 0;
    for (int operands = 1;; ++operands) {
      for (; token_.kind == Tok::Open || token_.isMinusSign() || token_.is("abs"); advance())
        depth += token_.kind == Tok::Open ? 1 : 0;
      const Token operand = token_;
      if (operand.kind != Tok::Integer && values_.at(operand.text, place_) == syntax::kNoNode) return false;
      if (operands == 1 && !isLabel && (operand.text == "0" || operand.text == "1")) return false;
      for (advance(); depth > 0 && token_.kind == Tok::Close; advance()) --depth;
      if (!isArithmeticSign(token_)) return depth == 0 && !(isLabel && operands == 1);
      advance();
    }
  }

  bool mayFollowValue(const StatementSoFar& statement) const {
    if (closesBracket(token_)) return statement.isInBrackets();
    if (token_.kind == Tok::Comma || token_.kind == Tok::Colon || token_.is("where"))
      return statement.isInBrackets() || statement.isInBinders();
    if (statement.isLet()) return token_.kind == Tok::DotDot;
    return needsLeftSide(token_.kind) || token_.is("in") || token_.is("not");
  }

  // Prose has words side by side, or words that the theory does not know.
  bool restIsCode() {
    bool afterOperand = false;
    while (token_.kind != Tok::End) {
      const Token token = token_;
      advance();
      const bool isOperand = token.kind == Tok::Integer ||
                             (token.kind == Tok::Name && !isInfixWord(token) && !isQuantifier(token));
      if (token.kind == Tok::Unknown || (isOperand && afterOperand)) return false;
      const bool isLastWord = token.kind == Tok::Name && token_.kind == Tok::End;
      if (isOperand && isLastWord && tree_.symbols.find(token.text) < 0) return false;
      afterOperand = isOperand;
    }
    return true;
  }

  Lexer lexer_;
  Token token_;
  Position place_;
  const syntax::Tree& tree_;
  const ValueNames& values_;
};

void warnOfSign(const Comment& comment, std::string_view sign, bool isSpacedBefore, bool isSpacedAfter,
                Diagnostics& diagnostics) {
  const bool isModulo = sign == "%";
  const std::string meant = isModulo ? "mod" : "/";
  const std::string written =
      (isModulo && !isSpacedBefore ? " " : "") + meant + (isModulo && !isSpacedAfter ? " " : "");
  const Position begin = comment.span.begin;
  const Span span{begin, {begin.line, begin.column + sizeOf(sign)}};
  diagnostics.warning(span,
                      quote(sign) + " begins a comment, so the rest of the line is not read; for " +
                          (isModulo ? "a remainder" : "a division that rounds down") + ", write " +
                          quote(meant),
                      {{"Write " + meant, {{span, written}}}});
}

}  // namespace

void warnOfCommentedArithmetic(std::string_view text, const syntax::Tree& tree, Diagnostics& diagnostics) {
  if (!hasCommentAfterCode(text)) return;
  const ValueNames values(tree);
  StatementSoFar statement(values);
  Lexer lexer(text);
  for (bool more = true; more;) {
    const Token token = lexer.next();
    const Comment& comment = lexer.comment();
    if (!comment.text.empty() && comment.text[0] != '#' && statement.endsInValue()) {
      const std::string_view sign = comment.text.substr(0, comment.text[0] == '%' ? 1 : 2);
      const std::string_view rest = comment.text.substr(sign.size());
      const int before = comment.span.begin.column - statement.last().span.end.column;
      const auto after = static_cast<int>(std::min(rest.find_first_not_of(" \t"), rest.size()));
      // An operator stands midway between its operands, and a comment is often set apart.
      if (before <= std::max(after, 1) &&
          CommentAsCode(rest, comment.span.begin, tree, values).continues(statement))
        warnOfSign(comment, sign, before > 0, after > 0, diagnostics);
    }
    statement.add(token);
    more = token.kind != Tok::End;
  }
}

}  // namespace circlet
