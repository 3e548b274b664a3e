#include "formats/interventions/bnet.h"

#include <utility>

#include "formats/interventions/network_formula.h"

namespace circlet {
namespace {

class RuleListReader {
 public:
  RuleListReader(std::string_view text, bool booleanNet, Diagnostics& diagnostics)
      : cursor_(text),
        booleanNet_(booleanNet),
        diagnostics_(diagnostics),
        parser_(cursor_, network_, booleanNet) {}

  Network read() {
    for (; !cursor_.atEnd() && !diagnostics_.full(); cursor_.skipToLineEnd(), cursor_.advance()) {
      try {
        if (!parser_.atLineEnd()) booleanNet_ ? readBooleanNetLine() : readBoolNetLine();
      } catch (const SyntaxError& error) {
        diagnostics_.error(error.span, error.message);
      }
    }
    return std::move(network_);
  }

 private:
  struct Target {
    std::string name;
    Span span;
  };

  Target readTarget() {
    cursor_.skipBlanks();
    const Cursor start = cursor_;
    const std::string_view name = parser_.name("a node");
    return {std::string(name), cursor_.spanSince(start)};
  }

  void readBoolNetLine() {
    const Target target = readTarget();
    if (!parser_.take(",")) throw parser_.expected("a comma after the node");
    if (network_.nodes.empty() && equalIgnoringCase(target.name, "targets") && atHeader()) return;
    const Var node = network_.findOrAdd(target.name);
    const Formula formula = parser_.formula();
    if (parser_.take(",") && !parser_.atLineEnd()) readProbability();
    if (!parser_.atLineEnd()) throw parser_.expected("\"&\", \"|\" or the end of the line");
    define(node, target, formula);
  }

  bool atHeader() const {
    Cursor ahead = cursor_;
    ahead.skipBlanks();
    const std::string_view word = ahead.skipWhile(inNodeName);
    return equalIgnoringCase(word, "factors") || equalIgnoringCase(word, "functions");
  }

  void readProbability() {
    if (!isDigit(cursor_.peek()) && cursor_.peek() != '.') throw parser_.expected("a probability");
    const Cursor start = cursor_;
    const std::string_view number = cursor_.skipWhile(inNodeName);
    if (number == "1" ||
        (number.starts_with("1.") && number.find_first_not_of('0', 2) == std::string_view::npos))
      return;
    throw SyntaxError{cursor_.spanSince(start),
                      "Circlet does not read probabilistic networks: each probability must be 1"};
  }

  void readBooleanNetLine() {
    Target target = readTarget();
    // A rank orders the updates, which makes no difference to a fixpoint.
    if (isDigit(target.name[0]) && parser_.take(":")) target = readTarget();
    if (parser_.take("=")) {
      if (!std::exchange(notedInitialValues_, true))
        diagnostics_.note(target.span,
                          "initial values were passed over; the scenario says which nodes are given");
      return;
    }
    if (!parser_.take("*") || !parser_.take("=")) throw parser_.expected("\"*=\" after the node");
    const Var node = network_.findOrAdd(target.name);
    const Formula formula = parser_.formula();
    if (!parser_.atLineEnd()) throw parser_.expected("\"and\", \"or\" or the end of the line");
    define(node, target, formula);
  }

  void define(Var node, const Target& target, Formula formula) {
    if (network_.formulaOf(node)) throw SyntaxError{target.span, quote(target.name) + " has two formulas"};
    network_.setFormula(node, formula);
  }

  Cursor cursor_;
  bool booleanNet_;
  Diagnostics& diagnostics_;
  Network network_;
  NetworkFormulaParser parser_;
  bool notedInitialValues_ = false;
};

}  // namespace

Network readBnet(std::string_view text, Diagnostics& diagnostics) {
  return RuleListReader(text, false, diagnostics).read();
}

bool isBooleanNet(std::string_view text) {
  for (Cursor line(text); !line.atEnd(); line.skipToLineEnd(), line.advance()) {
    const std::string_view target =
        line.skipWhile([](char32_t c) { return inNodeName(c) || c == ':' || isBlank(c); });
    if (target.empty() || !line.skip("*")) continue;
    line.skipBlanks();
    if (line.peek() == '=') return true;
  }
  return false;
}

Network readBooleanNet(std::string_view text, Diagnostics& diagnostics) {
  return RuleListReader(text, true, diagnostics).read();
}

}  // namespace circlet
