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
    const Formula formula = readFormula();
    if (!atLineEnd()) throw expected("\"&\", \"|\" or the end of the line");
    network_.nodes[node].formula = formula;
  }

  bool takeHeader() {
    Cursor ahead = cursor_;
    ahead.skipBlanks();
    const std::string_view word = ahead.skipWhile(inName);
    return equalIgnoringCase(word, "factors") || equalIgnoringCase(word, "functions");
  }

  // What has been read within one pair of parentheses.
  struct Group {
    bool negated = false;
    std::vector<Formula> factors = {};
    std::vector<Formula> terms = {};
  };

  Formula readFormula() {
    for (std::vector<Group> groups(1);;) {
      bool negated = false;
      while (take("!")) negated = !negated;
      if (take("(")) {
        if (sizeOf(groups) > kDeepestNesting)
          throw SyntaxError{cursor_.spanSince(cursor_), "parentheses may nest at most 1,000 deep"};
        groups.push_back({negated});
        continue;
      }
      Formula formula = negated ? ~operand() : operand();
      while (!absorb(groups.back(), formula)) {
        if (groups.size() == 1) return formula;
        if (!take(")")) throw expected("\"&\", \"|\" or \")\"");
        if (groups.back().negated) formula = ~formula;
        groups.pop_back();
      }
    }
  }

  // True if an operator follows the operand; otherwise `formula` has become the whole group.
  bool absorb(Group& group, Formula& formula) {
    group.factors.push_back(formula);
    if (take("&&") || take("&")) return true;
    group.terms.push_back(group.factors.size() == 1 ? formula : network_.formulas.allOf(group.factors));
    group.factors.clear();
    if (take("||") || take("|")) return true;
    formula = group.terms.size() == 1 ? group.terms[0] : network_.formulas.anyOf(group.terms);
    return false;
  }

  Formula operand() {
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

Network readBnet(std::string_view text, Diagnostics& diagnostics) {
  return BnetReader(text).read(diagnostics);
}

}  // namespace circlet
