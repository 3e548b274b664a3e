#include "formats/opb.h"

#include <algorithm>
#include <map>

#include "reading/cursor.h"
#include "reading/natural_order.h"
#include "reading/symbols.h"
#include "reading/syntax_error.h"

namespace circlet {
namespace {

bool startsOpbName(char32_t c) { return isLetter(c) || c == '_'; }
bool continuesOpbName(char32_t c) {
  return startsOpbName(c) || isDigit(c) || c == '[' || c == ']' || c == '.';
}

// "min", for "min :" too.
std::string_view takeOpbHeading(Cursor& cursor) {
  Cursor ahead = cursor;
  const std::string_view word = ahead.skipWhile(isLetter);
  ahead.skipBlanks();
  if ((word != "min" && word != "max" && word != "soft") || !ahead.skip(":")) return {};
  cursor = ahead;
  return word;
}

struct OpbTerm {
  WeightSum factor;
  Lit lit;
};

// Its methods throw SyntaxError.
class OpbReader {
 public:
  OpbReader(std::string_view text, Reading& reading)
      : cursor_(text), problem_(reading.problem), diagnostics_(reading.diagnostics) {}

  void read() {
    problem_.resultKind = ResultKind::Correction;
    for (skipComments(); !cursor_.atEnd() && !diagnostics_.full(); skipComments()) {
      try {
        readStatement();
      } catch (const SyntaxError& error) {
        diagnostics_.error(error.span, error.message);
        cursor_.skipWhile([](char32_t c) { return c != ';' && c != '\n'; });
        cursor_.skip(";");
      }
    }
    for (Var var = 0; var < names_.size(); ++var)
      problem_.atoms.push_back({std::string(names_[var]), Lit::of(var)});
    std::sort(problem_.atoms.begin(), problem_.atoms.end(),
              [](const Atom& a, const Atom& b) { return naturallyBefore(a.name, b.name); });
  }

 private:
  void skipComments() {
    for (cursor_.skipBlanksAndLineEnds(); cursor_.peek() == '*'; cursor_.skipBlanksAndLineEnds())
      cursor_.skipToLineEnd();
  }

  SyntaxError expected(const std::string& what) const {
    Cursor word = cursor_;
    const std::string_view text = word.skipWhile([](char32_t c) { return c != '\n' && !isBlank(c); });
    if (text.empty()) return {{lastEnd_, lastEnd_}, "the file ends where " + what + " should be"};
    return {word.spanSince(cursor_), "expected " + what + ", but found " + quote(text)};
  }

  void passToken() {
    lastEnd_ = cursor_.position();
    cursor_.skipBlanks();
    if (cursor_.atLineEnd()) skipComments();
  }

  void readStatement() {
    const Cursor start = cursor_;
    const std::string_view heading = takeOpbHeading(cursor_);
    if (heading == "soft" || cursor_.peek() == '[') {
      const Span span = cursor_.spanSince(start);
      cursor_ = Cursor({});
      throw SyntaxError{span, "Circlet does not read this format: it is WBO, with weights on constraints"};
    }
    passToken();
    const std::vector<OpbTerm> terms = readTerms();
    if (heading.empty()) return readConstraint(terms, start.position());
    const Span span{start.position(), lastEnd_};
    if (problem_.resultKind == ResultKind::Model || !problem_.statements.empty())
      throw SyntaxError{span, "an objective may come only once, before the constraints"};
    problem_.resultKind = ResultKind::Model;
    setObjective(terms, heading == "max" ? -1 : 1, span);
    readSemicolon();
  }

  void readSemicolon() {
    if (cursor_.skip(";")) {
      lastEnd_ = cursor_.position();
    } else if (cursor_.atEnd() || cursor_.position().line > lastEnd_.line) {
      // The next line is not at fault, so this is not thrown.
      diagnostics_.error({lastEnd_, lastEnd_}, "this line lacks its closing \";\"",
                         {{"Add ;", {{{lastEnd_, lastEnd_}, " ;"}}}});
    } else {
      throw expected("\";\"");
    }
  }

  bool atNumber() const {
    return isDigit(cursor_.peek()) || cursor_.peek() == '+' || isMinus(cursor_.peek());
  }
  bool atLiteral() const { return cursor_.peek() == '~' || startsOpbName(cursor_.peek()); }

  // A factor may be just a sign.
  WeightSum readNumber(bool factor) {
    const Cursor start = cursor_;
    const bool negative = isMinus(cursor_.peek());
    if (!isDigit(cursor_.peek())) cursor_.advance();
    cursor_.skipBlanks();
    const std::string_view digits = cursor_.skipWhile(isDigit);
    if (cursor_.peek() == '.' || (digits.empty() && !factor)) {
      cursor_ = start;
      throw expected("an integer");
    }
    const WeightSum magnitude = digits.empty() ? 1 : Decimal::parse(digits).value().units;
    if (factor && magnitude > INT64_MAX)
      throw SyntaxError{cursor_.spanSince(start), "the factor is above 2^63-1, the largest allowed"};
    passToken();
    return negative ? -magnitude : magnitude;
  }

  Lit readLiteral() {
    const bool negated = cursor_.skip("~");
    if (!startsOpbName(cursor_.peek())) throw expected("a variable, such as x1");
    const Var var = names_.intern(cursor_.skipWhile(continuesOpbName));
    if (var == problem_.variableCount()) problem_.addVariable(Role::Vary);
    passToken();
    return Lit::of(var, !negated);
  }

  std::vector<OpbTerm> readTerms() {
    std::vector<OpbTerm> terms;
    while (atNumber() || atLiteral()) {
      const Position begin = cursor_.position();
      const WeightSum factor = atNumber() ? readNumber(true) : 1;
      // The first competition wrote "3*x1".
      if (cursor_.skip("*")) passToken();
      terms.push_back({factor, readLiteral()});
      if (atLiteral())
        throw SyntaxError{{begin, lastEnd_},
                          "this is a product of variables, and Circlet reads only linear OPB"};
    }
    return terms;
  }

  void readConstraint(const std::vector<OpbTerm>& terms, Position begin) {
    const bool atLeast = cursor_.skip(">=") || cursor_.skip("≥");
    const bool atMost = !atLeast && (cursor_.skip("<=") || cursor_.skip("≤"));
    if (!atLeast && !atMost && !cursor_.skip("=")) throw expected("a term, \">=\", \"=\" or \"<=\"");
    passToken();
    if (!atNumber()) throw expected("an integer");
    const WeightSum bound = readNumber(false);
    readSemicolon();

    WeightSum total = 0;
    for (const OpbTerm& term : terms) total += term.factor < 0 ? -term.factor : term.factor;
    const Span span{begin, lastEnd_};
    if (total > INT64_MAX) return diagnostics_.error(span, "the factors add up to more than 2^63-1");
    const bool soft = problem_.resultKind == ResultKind::Correction;
    const int statement = problem_.addStatement({soft ? Statement::Kind::Soft : Statement::Kind::Hard,
                                                 soft ? sizeOf(problem_.statements) + 1 : 0, span});
    if (!atMost) addAtLeast(terms, bound, 1, statement);
    if (!atLeast) addAtLeast(terms, bound, -1, statement);
  }

  // With both sides multiplied by `sign`.
  void addAtLeast(const std::vector<OpbTerm>& terms, WeightSum bound, int sign, int statement) {
    Lits lits;
    std::vector<Weight> weights;
    bound *= sign;
    for (const OpbTerm& term : terms) {
      // -w * x is w * ~x - w.
      const auto factor = static_cast<Weight>(sign * term.factor);
      lits.push_back(factor < 0 ? ~term.lit : term.lit);
      weights.push_back(std::abs(factor));
      bound -= std::min<Weight>(factor, 0);
    }
    if (bound > INT64_MAX) return problem_.constraints.add({.statement = statement});
    problem_.constraints.add({.lits = lits,
                              .bound = static_cast<Weight>(std::max<WeightSum>(bound, 0)),
                              .statement = statement,
                              .weights = weights});
  }

  void setObjective(const std::vector<OpbTerm>& terms, int sign, Span span) {
    std::map<Var, OpbTerm> sums;  // each over the literal that came first
    WeightSum offset = 0;
    for (const OpbTerm& term : terms) {
      OpbTerm& sum = sums.try_emplace(term.lit.var(), OpbTerm{0, term.lit}).first->second;
      sum.factor += sum.lit == term.lit ? sign * term.factor : -sign * term.factor;
      if (sum.lit != term.lit) offset += sign * term.factor;
    }
    for (const auto& [var, sum] : sums) {
      const bool negative = sum.factor < 0;
      problem_.roles[var] = sum.lit.positive() != negative ? Role::Minimize : Role::Maximize;
      problem_.ofAtoms.setWeight(var, negative ? -sum.factor : sum.factor);
      if (negative) offset += sum.factor;
    }
    if (sign < 0) {
      diagnostics_.note(span,
                        "the objective's value is " + Decimal{-offset}.text() + " less a result's weight");
    } else if (offset != 0) {
      diagnostics_.note(
          span, std::string("the objective's value is a result's weight ") +
                    (offset < 0 ? "less " + Decimal{-offset}.text() : "plus " + Decimal{offset}.text()));
    }
  }

  Cursor cursor_;
  Position lastEnd_;  // of the latest token
  Problem& problem_;
  Diagnostics& diagnostics_;
  Symbols names_;  // by variable
};

}  // namespace

bool looksLikeOpb(std::string_view text) {
  Cursor cursor(text);
  cursor.skipBlanksAndLineEnds();
  if (cursor.peek() == '*') return true;
  // "soft: a" is more likely a slip in a theory.
  if (const std::string_view heading = takeOpbHeading(cursor); !heading.empty()) return heading != "soft";
  if (cursor.peek() == '+' || isMinus(cursor.peek())) cursor.advance();
  if (cursor.skipWhile(isDigit).empty()) return false;
  cursor.skipBlanks();
  cursor.skip("~");
  const std::string_view name = cursor.skipWhile(continuesOpbName);
  // These go on from a number in a theory, and a "c" begins a comment in DIMACS.
  return !name.empty() && startsOpbName(firstCodePoint(name).value) && name != "mod" && name != "in" &&
         name != "not" && name != "c" && name != "C" &&
         cursor.skipWhile([](char32_t c) { return c != ';'; }).find('=') != std::string_view::npos;
}

void readOpb(std::string_view text, Reading& reading) { OpbReader(text, reading).read(); }

}  // namespace circlet
