#include "formats/interventions/rules.h"

#include "reading/cursor.h"
#include "reading/syntax_error.h"

namespace circlet {
namespace {

bool inIdentifier(char32_t c) { return isLetter(c) || isDigit(c) || c == '_' || c == '\''; }

class RuleParser {
 public:
  explicit RuleParser(std::string_view text) : cursor_(text), lastEnd_(cursor_.position()) {}

  bool atEnd() {
    skipSpace();
    return cursor_.atEnd();
  }

  bool beginsLikeRule() {
    if (atEnd() || take(":-") || take("#const") || take("#show") || take("#include")) return !cursor_.atEnd();
    return !cursor_.skipWhile(inIdentifier).empty() && take("(");
  }

  Rule rule() {
    Rule rule;
    rule.span.begin = cursor_.position();
    bool hasBody = take(":-");
    if (!hasBody) {
      rule.head = atom();
      hasBody = take(":-");
    }
    for (; hasBody; hasBody = take(",") || take(";")) rule.body.push_back(atom());
    if (!take(".")) throw SyntaxError{{lastEnd_, lastEnd_}, "expected a full stop to end the rule"};
    rule.span.end = lastEnd_;
    return rule;
  }

  // Goes to the end of the line with the error, unless that is already passed.
  void recover(const SyntaxError& error) {
    if (cursor_.position().line == error.span.begin.line) cursor_.skipToLineEnd();
  }

 private:
  void skipSpace() {
    for (cursor_.skipBlanksAndLineEnds(); cursor_.peek() == '%'; cursor_.skipBlanksAndLineEnds()) {
      const size_t blockEnd =
          cursor_.rest().starts_with("%*") && !blockEndsMissing_ ? cursor_.rest().find("*%", 2) : 0;
      blockEndsMissing_ |= blockEnd == std::string_view::npos;
      if (blockEnd == 0 || blockEndsMissing_) {
        cursor_.skipToLineEnd();
      } else {
        cursor_.skip(cursor_.rest().substr(0, blockEnd + 2));
      }
    }
  }

  bool take(std::string_view sign) {
    skipSpace();
    if (!cursor_.skip(sign)) return false;
    lastEnd_ = cursor_.position();
    return true;
  }

  SyntaxError expected(std::string_view what) {
    if (cursor_.atEnd())
      return {{lastEnd_, lastEnd_}, "the file is cut short: expected " + std::string(what)};
    Cursor after = cursor_;
    if (after.skipWhile(inIdentifier).empty()) after.advance();
    return {after.spanSince(cursor_),
            "expected " + std::string(what) + ", but found " + quote(after.textSince(cursor_))};
  }

  std::string name(std::string_view what) {
    skipSpace();
    if (!isLetter(cursor_.peek()) && cursor_.peek() != '_') throw expected(what);
    std::string text(cursor_.skipWhile(inIdentifier));
    lastEnd_ = cursor_.position();
    return text;
  }

  RuleAtom atom() {
    RuleAtom atom;
    skipSpace();
    atom.span.begin = cursor_.position();
    atom.predicate = name("a fact or a rule");
    atom.negated = atom.predicate == "not";
    if (atom.negated) atom.predicate = name("an atom");
    if (take("(")) {
      do {
        atom.terms.push_back(term());
      } while (take(","));
      if (!take(")")) throw expected("\",\" or \")\"");
    }
    atom.span.end = lastEnd_;
    return atom;
  }

  Term term() {
    Term term;
    skipSpace();
    term.span.begin = cursor_.position();
    if (take("\"")) {
      term.text = cursor_.skipWhile([](char32_t c) { return c != '"' && c != '\n'; });
      if (!cursor_.skip("\""))
        throw SyntaxError{{term.span.begin, cursor_.position()}, "this string is never closed"};
      lastEnd_ = cursor_.position();
    } else if (isDigit(cursor_.peek()) || isMinus(cursor_.peek()) || cursor_.peek() == '+') {
      term.from = integer();
      term.text = std::to_string(term.from);
      if (take("..")) {
        term.kind = Term::Kind::Range;
        term.to = integer();
      }
    } else {
      term.text = name("a name or a number");
      if (term.text[0] == '_' || (term.text[0] >= 'A' && term.text[0] <= 'Z'))
        term.kind = Term::Kind::Variable;
    }
    term.span.end = lastEnd_;
    return term;
  }

  int64_t integer() {
    skipSpace();
    const Cursor start = cursor_;
    const bool negative = isMinus(cursor_.peek());
    if (negative || cursor_.peek() == '+') cursor_.advance();
    const std::string_view digits = cursor_.skipWhile(isDigit);
    if (digits.empty()) throw expected("a number");
    if (digits.size() > 18) throw SyntaxError{cursor_.spanSince(start), "this number is too large"};
    lastEnd_ = cursor_.position();
    const int64_t value = std::stoll(std::string(digits));
    return negative ? -value : value;
  }

  Cursor cursor_;
  Position lastEnd_;
  bool blockEndsMissing_ = false;
};

}  // namespace

bool Rule::isFact(std::string_view name, size_t arity, bool ranged) const {
  if (!head || head->negated || !body.empty() || !head->is(name, arity)) return false;
  for (const Term& term : head->terms) {
    if (term.kind == Term::Kind::Variable || (term.kind == Term::Kind::Range && !ranged)) return false;
    ranged = false;
  }
  return true;
}

bool isLogicProgram(std::string_view text) { return RuleParser(text).beginsLikeRule(); }

void forEachRule(std::string_view text, Diagnostics& diagnostics,
                 const std::function<void(const Rule&)>& visit) {
  RuleParser parser(text);
  while (!parser.atEnd() && !diagnostics.full()) {
    try {
      visit(parser.rule());
    } catch (const SyntaxError& error) {
      diagnostics.error(error.span, error.message);
      parser.recover(error);
    }
  }
}

std::optional<bool> signOf(const Term& term, Diagnostics& diagnostics) {
  if (term.text == "1" || term.text == "-1") return term.text == "1";
  diagnostics.error(term.span, "a sign is 1 or -1, not " + quote(term.text));
  return std::nullopt;
}

}  // namespace circlet
