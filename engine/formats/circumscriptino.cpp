#include "formats/circumscriptino.h"

#include <algorithm>
#include <array>

#include "formats/numbered_variables.h"

namespace circlet {
namespace {

// "v no ids", "v models none:…", "v lit sep:…" and their like say how that solver lays its output out.
bool isDisplayOption(const Word& word) {
  constexpr auto kSubjects =
      std::to_array<std::string_view>({"no", "iteration", "iterations", "model", "models", "lit", "var"});
  return std::any_of(kSubjects.begin(), kSubjects.end(),
                     [&](std::string_view subject) { return word.is(subject); });
}

class CircumscriptinoReader {
 public:
  CircumscriptinoReader(std::string_view text, Reading& reading)
      : old_(reading.format == Format::Circumscriptino2017),
        problem_(reading.problem),
        diagnostics_(reading.diagnostics),
        variables_(problem_, text.size() / 2, diagnostics_),
        words_(text, {.capitalCIsComment = !old_}) {}

  void read() {
    readHeader();
    while (!words_.peek().isEnd() && !diagnostics_.full() && !ended_) {
      if (!readLine()) words_.skipRestOfLine();
    }
    const std::optional<Span> tail =
        ended_ && !words_.peek().isEnd() ? words_.peek().span : words_.ignoredTail();
    if (tail) diagnostics_.warning(*tail, "the problem ends before this, so the rest was not read");
    if (!old_ && !ended_ && !diagnostics_.failed()) {
      diagnostics_.warning(words_.peek().span,
                           "the closing \"n\" line is missing; the file may be cut short");
    }
    showAtoms();
  }

 private:
  void readHeader() {
    while (!words_.peek().isEnd() && !words_.take().is("p")) words_.skipRestOfLine();
    const Word name = words_.take();
    if (old_) {
      const Word direction = words_.onSameLine() ? words_.take() : name;
      maximise_ = direction.is("+");
      const bool minus = !direction.isInteger() && direction.negative &&
                         direction.span.end.column == direction.span.begin.column + 1;
      if (!maximise_ && !minus)
        fail(direction, "the header must be \"p ccnf -\" to minimise, or \"p ccnf +\" to maximise");
    }
    while (words_.onSameLine() && words_.peek().isNatural()) words_.take();
  }

  bool readLine() {
    const Span start = words_.peek().span;
    if (words_.peek().isInteger()) return readConstraint(start, 1);
    const Word tag = words_.take();
    if (tag.is("v")) return readName();
    if (old_ && (tag.is("o") || tag.text == "C")) return readRoles(tag);
    if (old_ && tag.is("+")) {
      const std::optional<int> bound = boundOf(words_.take(), diagnostics_);
      return bound && readConstraint(start, *bound);
    }
    if (!old_ && (tag.is("w") || tag.is("g"))) return readRole(tag);
    if (tag.is("n")) {
      const Word count = words_.take();
      ended_ = true;
      return count.isNatural() ||
             fail(count, "expected the number of variables, but found " + count.described());
    }
    if (!old_ && (tag.is("q") || tag.is("a") || tag.is("s"))) {
      return fail(tag, "Circlet does not read circumscriptino's " + quote(tag.text) + " lines");
    }
    return fail(tag, "no line of this format begins with " + tag.described());
  }

  template <typename Use>
  bool readLiterals(Use use) {
    for (Word word = words_.take(); !word.isZero(); word = words_.take()) {
      if (word.isEnd()) {
        diagnostics_.warning(word.span, "the last line has no closing 0; it was taken to end here");
        break;
      }
      const Lit lit = variables_.literal(word);
      if (!lit.exists() || !use(word, lit)) return false;
    }
    return true;
  }

  bool readConstraint(Span start, int bound) {
    Lits lits;
    const bool whole = readLiterals([&](const Word& /*word*/, Lit lit) {
      lits.push_back(lit);
      return true;
    });
    if (!whole) return false;
    const int statement = problem_.addStatement({.span = {start.begin, words_.lastEnd()}});
    problem_.constraints.add({.lits = lits, .bound = bound, .statement = statement});
    return true;
  }

  bool readRoles(const Word& tag) {
    return readLiterals([&](const Word& word, Lit lit) {
      return setRole(word, lit, tag.is("o") ? minimising(maximise_ ? ~lit : lit) : Role::Fix);
    });
  }

  bool readRole(const Word& tag) {
    const Word word = words_.take();
    const Lit lit = variables_.literal(word);
    if (!lit.exists() || !setRole(word, lit, tag.is("w") ? minimising(~lit) : Role::Fix)) return false;
    if (words_.onSameLine() && words_.peek().isZero()) words_.take();
    return !words_.onSameLine() || fail(words_.peek(), "a " + quote(tag.text) + " line takes one literal");
  }

  static Role minimising(Lit lit) { return lit.positive() ? Role::Minimize : Role::Maximize; }

  bool setRole(const Word& word, Lit lit, Role role) {
    Role& current = problem_.roles[lit.var()];
    if (current != Role::Vary && current != role) {
      return fail(word, "variable " + std::to_string(word.magnitude) + " already has another role");
    }
    current = role;
    return true;
  }

  bool readName() {
    const Word word = words_.peek();
    if (isDisplayOption(word)) {
      words_.takeWithRestOfLine();
      return true;
    }
    const Lit lit = variables_.literal(word);
    if (!lit.exists()) return false;
    const std::string_view name = words_.takeWithRestOfLine();
    if (name.empty()) return fail(word, "expected a name after the literal");
    problem_.atoms.push_back({std::string(name), lit});
    return true;
  }

  // A file that names some literals shows only those. One that names none shows its variables by number.
  void showAtoms() {
    if (problem_.atoms.empty()) {
      for (const Var var : variables_.inOrder())
        problem_.atoms.push_back({std::to_string(variables_.numberOf(var)), Lit::of(var)});
    }
    std::vector<bool> shown(problem_.variableCount());
    for (const Atom& atom : problem_.atoms) shown[atom.lit.var()] = true;
    for (Var var = 0; var < problem_.variableCount(); ++var) {
      if (!shown[var] && problem_.roles[var] == Role::Vary) problem_.roles[var] = Role::Hidden;
    }
  }

  bool fail(const Word& word, std::string message) {
    diagnostics_.error(word.span, std::move(message));
    return false;
  }

  bool old_;
  Problem& problem_;
  Diagnostics& diagnostics_;
  NumberedVariables variables_;
  WordScanner words_;
  bool maximise_ = false;
  bool ended_ = false;
};

}  // namespace

void readCircumscriptino(std::string_view text, Reading& reading) {
  CircumscriptinoReader(text, reading).read();
}

}  // namespace circlet
