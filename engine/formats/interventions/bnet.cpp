#include "formats/interventions/bnet.h"

#include "formats/cursor.h"
#include "formats/decode.h"
#include "formats/syntax_error.h"

namespace circlet {
namespace {

bool inName(char32_t c) { return isLetter(c) || isDigit(c) || c == '_' || c == '.'; }

class BnetReader {
 public:
  explicit BnetReader(std::string_view text) : cursor_(text) {}

  Network read(Diagnostics& diagnostics) {
    for (; !cursor_.atEnd() && !diagnostics.full(); cursor_.skipToLineEnd(), cursor_.advance()) {
      try {
        if (!atLineEnd()) readLine();
      } catch (const SyntaxError& error) {
        diagnostics.error(error.span, error.message);
      }
    }
    return std::move(network_);
  }

 private:
  void readLine() {
    const Cursor start = cursor_;
    const std::string_view target = name("a node");
    const Span span = cursor_.spanSince(start);
    if (!take(",")) throw expected("a comma after the node");
    if (network_.nodes.empty() && equalIgnoringCase(target, "targets") && takeHeader()) return;
    const Var node = network_.findOrAdd(std::string(target));
    if (network_.nodes[node].formula) throw SyntaxError{span, quote(target) + " has two formulas"};
    const Formula formula = disjunction(0);
    if (!atLineEnd()) throw expected("\"&\", \"|\" or the end of the line");
    network_.nodes[node].formula = formula;
  }

  bool takeHeader() {
    Cursor ahead = cursor_;
    ahead.skipBlanks();
    const std::string_view word = ahead.skipWhile(inName);
    return equalIgnoringCase(word, "factors") || equalIgnoringCase(word, "functions");
  }

  Formula disjunction(int depth) {
    std::vector<Formula> operands{conjunction(depth)};
    while (take("||") || take("|")) operands.push_back(conjunction(depth));
    return operands.size() == 1 ? operands[0] : network_.formulas.anyOf(operands);
  }

  Formula conjunction(int depth) {
    std::vector<Formula> operands{negation(depth)};
    while (take("&&") || take("&")) operands.push_back(negation(depth));
    return operands.size() == 1 ? operands[0] : network_.formulas.allOf(operands);
  }

  Formula negation(int depth) {
    bool negated = false;
    while (take("!")) negated = !negated;
    const Formula operand = primary(depth);
    return negated ? ~operand : operand;
  }

  Formula primary(int depth) {
    if (take("(")) {
      if (depth == kDeepestNesting) throw SyntaxError{cursor_.spanSince(cursor_), "parentheses may nest at most 1,000 deep"};
      const Formula inner = disjunction(depth + 1);
      if (!take(")")) throw expected("\"&\", \"|\" or \")\"");
      return inner;
    }
    const std::string_view word = name("a node, \"!\" or \"(\"");
    if (word == "1" || equalIgnoringCase(word, "true")) return network_.formulas.constant(true);
    if (word == "0" || equalIgnoringCase(word, "false")) return network_.formulas.constant(false);
    return network_.formulas.variable(network_.findOrAdd(std::string(word)));
  }

  std::string_view name(std::string_view what) {
    cursor_.skipBlanks();
    const std::string_view word = cursor_.skipWhile(inName);
    if (word.empty()) throw expected(what);
    return word;
  }

  bool take(std::string_view sign) {
    cursor_.skipBlanks();
    return cursor_.skip(sign);
  }

  bool atLineEnd() {
    cursor_.skipBlanks();
    return cursor_.atLineEnd() || cursor_.peek() == '#';
  }

  SyntaxError expected(std::string_view what) {
    Cursor after = cursor_;
    if (!atLineEnd() && after.skipWhile(inName).empty()) after.advance();
    const std::string found = atLineEnd() ? "the end of the line" : quote(after.textSince(cursor_));
    return {after.spanSince(cursor_), "expected " + std::string(what) + ", but found " + found};
  }

  Cursor cursor_;
  Network network_;
};

}  // namespace

Network readBnet(std::string_view text, Diagnostics& diagnostics) { return BnetReader(text).read(diagnostics); }

}  // namespace circlet
