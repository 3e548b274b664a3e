#include "formats/aspif/parser.h"

#include <algorithm>
#include <utility>

#include "formats/aspif/members.h"
#include "programs/externals.h"
#include "reading/cursor.h"
#include "reading/syntax_error.h"

namespace circlet {
namespace {

enum class Directive : uint8_t {
  End,
  Rule,
  Minimize,
  Project,
  Output,
  External,
  Assume,
  Heuristic,
  Edge,
  Theory,
  Comment
};

constexpr int kMakeTrue = 4;
constexpr int kMakeFalse = 5;

// Its methods throw SyntaxError.
class AspifParser {
 public:
  AspifParser(std::string_view text, Program& program, Diagnostics& diagnostics)
      : cursor_(text), program_(program), diagnostics_(diagnostics) {}

  Outline::ProgramLines parse() {
    const bool known = readLine([&] { readHeader(); });
    places_.header = line_;
    while (known && !ended_ && !diagnostics_.full()) {
      cursor_.skipBlanksAndLineEnds();
      if (cursor_.atEnd()) {
        diagnostics_.error(
            line_, "the program is cut short: it lacks its last line, a 0. Did gringo report an error?");
        break;
      }
      readLine([&] { readDirective(); });
    }
    if (ended_) readLine([&] { refuseMore(); });
    settleExternals();
    program_.rules.insert(program_.rules.end(), assumptions_.begin(), assumptions_.end());
    return places_;
  }

 private:
  template <typename Read>
  bool readLine(Read read) {
    cursor_.skipBlanksAndLineEnds();
    Cursor end = cursor_;
    end.skipToLineEnd();
    line_ = end.spanSince(cursor_);
    bool legal = true;
    try {
      read();
      cursor_.skipBlanks();
      if (!cursor_.atLineEnd()) throw expected("the end of the line");
    } catch (const SyntaxError& error) {
      diagnostics_.error(error.span, error.message);
      legal = false;
    }
    cursor_ = end;
    return legal;
  }

  std::string_view takeWord() {
    cursor_.skipBlanks();
    return cursor_.skipWhile([](char32_t c) { return c != '\n' && !isBlank(c); });
  }

  SyntaxError expected(const std::string& what) {
    const Cursor start = cursor_;
    const std::string_view word = takeWord();
    if (word.empty()) return {cursor_.spanSince(start), "the line ends where " + what + " should be"};
    return {cursor_.spanSince(start), "expected " + what + ", but found " + quote(word)};
  }

  SyntaxError unsupported(const std::string& what) const {
    return {line_, "Circlet does not support " + what};
  }

  int number(const char* what, int64_t least = INT32_MIN, int64_t most = INT32_MAX) {
    constexpr size_t kMostDigits = 10;
    cursor_.skipBlanks();
    const Cursor start = cursor_;
    const bool negative = cursor_.skip("-");
    const std::string_view digits = cursor_.skipWhile(isDigit);
    int64_t value = 0;
    for (const char digit : digits.substr(0, kMostDigits + 1)) value = 10 * value + (digit - '0');
    value = negative ? -value : value;
    if (!digits.empty() && digits.size() <= kMostDigits && (cursor_.atLineEnd() || isBlank(cursor_.peek())) &&
        value >= least && value <= most)
      return static_cast<int>(value);
    cursor_ = start;
    throw expected(what);
  }

  int count() { return number("a count", 0); }

  Var variableOf(int atom) {
    const auto [entry, isNew] = variables_.try_emplace(atom, sizeOf(program_.atoms));
    if (isNew) program_.atoms.push_back({atom, line_});
    return entry->second;
  }

  Var atom() { return variableOf(number("an atom, from 1 up", 1)); }

  Lit literal() {
    cursor_.skipBlanks();
    const int value = cursor_.peek() == '-' ? number("a literal", -INT32_MAX, -1) : number("a literal", 1);
    return Lit::of(variableOf(std::abs(value)), value > 0);
  }

  Lits literals() {
    Lits lits;
    for (int left = count(); left > 0; --left) lits.push_back(literal());
    return lits;
  }

  void readHeader() {
    takeWord();
    const int major = number("a version", 0);
    if (major != 1)
      throw unsupported("version " + std::to_string(major) +
                        " of aspif; it reads version 1, which gringo 5 prints");
    number("a version", 0);
    number("a version", 0);
    for (std::string_view tag = takeWord(); !tag.empty(); tag = takeWord()) {
      if (tag != "incremental") throw unsupported("the tag " + quote(tag));
    }
  }

  void refuseMore() {
    if (cursor_.atEnd()) return;
    if (isDigit(cursor_.peek()))
      throw unsupported("programs of several steps, and a second step begins here");
    throw expected("the end of the file");
  }

  void readDirective() {
    switch (static_cast<Directive>(number("the type of a statement, from 0 to 10", 0, 10))) {
      case Directive::End:
        ended_ = true;
        return;
      case Directive::Rule:
        return readRule();
      case Directive::Minimize:
        return readCosts();
      case Directive::Project:
        for (int left = count(); left > 0; --left) atom();
        return warnOnce(warnedOfProjection_,
                        "#project is passed over: answer sets are told apart by their shown terms and by P");
      case Directive::Output:
        return readOutput();
      case Directive::External:
        return readExternal();
      case Directive::Assume:
        for (const Lit lit : literals()) assumptions_.push_back({false, {}, {{~lit}}, line_});
        return;
      case Directive::Heuristic:
        return readHeuristic();
      case Directive::Edge:
        throw unsupported("#edge, the constraint that a graph has no cycle");
      case Directive::Theory:
        // One theory atom takes many lines.
        if (!std::exchange(refusedTheory_, true)) throw unsupported("theory atoms, such as &sum or &diff");
        cursor_.skipToLineEnd();
        return;
      case Directive::Comment:
        return readComment();
    }
  }

  void readRule() {
    Program::Rule rule{number("0 for a disjunction or 1 for a choice", 0, 1) == 1, {}, {}, line_};
    for (int left = count(); left > 0; --left) rule.head.push_back(atom());
    std::sort(rule.head.begin(), rule.head.end());
    rule.head.erase(std::unique(rule.head.begin(), rule.head.end()), rule.head.end());
    if (number("0 for a normal body or 1 for a weight body", 0, 1) == 0) {
      rule.body.lits = literals();
    } else {
      rule.body.bound = number("a lower bound");
      for (int left = count(); left > 0; --left) {
        const Lit lit = literal();
        const int weight = number("a weight");
        if (weight < 0) throw unsupported("a negative weight in a body");
        if (weight == 0) continue;
        rule.body.lits.push_back(lit);
        rule.body.weights.push_back(weight);
      }
    }
    program_.rules.push_back(std::move(rule));
  }

  void readCosts() {
    const int priority = number("a priority");
    for (int left = count(); left > 0; --left) {
      const Lit lit = literal();
      program_.costs.push_back({priority, lit, number("a weight"), line_});
    }
  }

  // The length is in bytes.
  void readOutput() {
    const size_t length = number("the length of a term", 0);
    cursor_.advance();
    const Cursor start = cursor_;
    while (!cursor_.atLineEnd() && cursor_.textSince(start).size() < length) cursor_.advance();
    const std::string_view term = cursor_.textSince(start);
    if (start.position().line != line_.begin.line || term.size() != length || !isBlank(cursor_.peek()))
      throw SyntaxError{line_, "the term does not have the " + counted(length, "byte") +
                                   " of UTF-8 that the line gives it"};
    program_.outputs.push_back({std::string(term), literals()});
  }

  void readExternal() {
    const Var var = atom();
    const auto value = static_cast<External::Value>(number("a value from 0 to 3", 0, 3));
    externals_.push_back({var, value, sizeOf(program_.rules), line_});
  }

  void settleExternals() {
    for (const External& external : externalsInForce(program_, externals_)) {
      program_.atoms[external.atom].isFree = external.value == External::Value::Free;
      if (external.value == External::Value::True)
        program_.rules.push_back({false, {external.atom}, {}, external.span});
    }
  }

  void readHeuristic() {
    const int modifier = number("a modifier from 0 to 5", 0, kMakeFalse);
    const Var var = atom();
    const int bias = number("a bias");
    const int priority = number("a priority", 0);
    const bool conditional = !literals().empty();
    if (modifier >= kMakeTrue && bias >= 1 && !conditional)
      return program_.heuristics.push_back({Lit::of(var, modifier == kMakeTrue), priority, line_});
    warnOnce(warnedOfHeuristic_,
             "this #heuristic is passed over: only [L,false] and [L,true], with L from 1 up and no "
             "condition, say what to minimise");
  }

  // Other tools pass over a comment, so the file can carry what is minimised and stay a program.
  void readComment() {
    if (takeWord() == "circlet:") {
      cursor_.skipBlanks();
      const Cursor start = cursor_;
      const std::string_view word = takeWord();
      if (word != "minimize" && word != "maximize") {
        cursor_ = start;
        throw expected("\"minimize\" or \"maximize\"");
      }
      places_.roleComments.push_back(line_);
      addPatterns(cursor_.skipToLineEnd(), word == "minimize" ? Role::Minimize : Role::Maximize, line_,
                  program_);
    }
    cursor_.skipToLineEnd();
  }

  void warnOnce(bool& warned, const char* message) {
    if (!std::exchange(warned, true)) diagnostics_.warning(line_, message);
  }

  Cursor cursor_;
  Span line_;
  Outline::ProgramLines places_;
  Program& program_;
  Diagnostics& diagnostics_;
  std::unordered_map<int, Var> variables_;
  std::vector<External> externals_;
  // As constraints. They join the rules last, since they have no say in what is external.
  std::vector<Program::Rule> assumptions_;
  bool ended_ = false;
  bool refusedTheory_ = false;
  bool warnedOfProjection_ = false;
  bool warnedOfHeuristic_ = false;
};

}  // namespace

Outline::ProgramLines parseAspif(std::string_view text, Program& program, Diagnostics& diagnostics) {
  return AspifParser(text, program, diagnostics).parse();
}

}  // namespace circlet
