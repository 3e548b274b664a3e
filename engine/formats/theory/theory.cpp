#include "formats/theory/theory.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "formats/natural_order.h"
#include "formats/theory/formula_parser.h"
#include "formats/theory/roles.h"
#include "formats/theory/slips.h"
#include "logic/clausifier.h"

namespace circlet {
namespace {

using Use = AtomTable::Use;

std::optional<Role> roleNamed(std::string_view word) {
  if (word == "minimize" || word == "minimise") return Role::Minimize;
  if (word == "vary") return Role::Vary;
  if (word == "fix") return Role::Fix;
  return std::nullopt;
}

bool isKeyword(std::string_view word) { return roleNamed(word) || word == "soft" || word == "query"; }

class TheoryReader {
 public:
  TheoryReader(std::string_view text, Reading& reading)
      : reading_(reading),
        problem_(reading.problem),
        tokens_(text),
        atoms_(reading),
        parser_(tokens_, pool_, atoms_) {}

  void read() {
    while (!tokens_.at(Tok::End) && !reading_.diagnostics.full()) {
      if (tokens_.takeIf(Tok::LineEnd)) continue;
      try {
        readStatement();
      } catch (const SyntaxError& error) {
        reading_.diagnostics.error(error.span, error.message, error.fixes);
        tokens_.recover();
      }
    }
    const bool soft = softCount_ > 0;
    problem_.resultKind = soft ? ResultKind::Correction : ResultKind::Model;
    problem_.defaultWitnessLimit = soft ? 1 : 0;
    assignRoles(atoms_, soft ? Role::Vary : Role::Fix, reading_);
    if (!reading_.diagnostics.failed()) warnOfSlips(atoms_, reading_);
    listAtoms();
  }

 private:
  void readStatement() {
    first_ = tokens_.peek();
    const std::string keyword = keywordAhead();
    if (!keyword.empty()) tokens_.take();
    if (const std::optional<Role> role = roleNamed(keyword)) {
      readRoleLine(*role);
    } else if (keyword == "soft") {
      readSoft();
    } else {
      readFormula(keyword == "query" ? Statement::Kind::Query : Statement::Kind::Hard);
    }
  }

  // Keywords are not reserved: in "soft | hard" and "fix(pump)" they are atoms.
  std::string keywordAhead() const {
    if (!tokens_.at(Tok::Name)) return {};
    std::string word = plainName(first_.text);
    if (!isKeyword(word)) return {};
    const Token second = tokens_.peekSecond();
    const bool binaryOperator = second.kind >= Tok::And && second.kind <= Tok::Less;
    const bool arguments = second.kind == Tok::Open && first_.touches(second) && roleNamed(word);
    return binaryOperator || arguments ? std::string() : word;
  }

  void readRoleLine(Role role) {
    Outline::RoleLine line{role, first_.span, first_.span, {}};
    while (tokens_.at(Tok::Name) || tokens_.at(Tok::Star)) {
      line.entries.push_back(readRoleEntry());
      if (tokens_.takeIf(Tok::Comma) && !tokens_.at(Tok::Name) && !tokens_.at(Tok::Star))
        throw tokens_.expected("an atom");
    }
    line.span.end = endStatement("an atom, or the end of the line");
    reading_.outline.roleLines.push_back(std::move(line));
  }

  Outline::RoleEntry readRoleEntry() {
    const Token name = tokens_.take();
    if (name.kind == Tok::Star) return {"*", name.span, {}};
    std::string text = plainName(name.text) + parser_.parseArguments(true);
    const bool insideArguments = tokens_.depth() > 0;
    if (tokens_.at(Tok::Star) && (insideArguments || tokens_.last().touches(tokens_.peek()))) {
      tokens_.closeParentheses();
      tokens_.take();
      if (insideArguments) tokens_.takeIf(Tok::Close);
      return {text + '*', {name.span.begin, tokens_.last().span.end}, {}};
    }
    const Span span{name.span.begin, tokens_.last().span.end};
    return {text, span, {atoms_.mention(text, span, Use::RoleLine)}};
  }

  void readSoft() {
    ++softCount_;
    if ((tokens_.at(Tok::Name) || tokens_.at(Tok::Integer)) && tokens_.peekSecond().kind == Tok::Colon) {
      problem_.labels[softCount_] = plainName(tokens_.take().text);
      tokens_.take();
    }
    readFormula(Statement::Kind::Soft);
  }

  void readFormula(Statement::Kind kind) {
    pool_.clear();
    const Formula formula = parser_.parse(kind == Statement::Kind::Query ? Use::Query : Use::Formula);
    const Position end = endStatement("an operator, or the end of the line");
    const int statement = problem_.addStatement(
        {kind, kind == Statement::Kind::Soft ? softCount_ : 0, {first_.span.begin, end}});
    if (kind == Statement::Kind::Query) {
      problem_.queries.push_back({statement,
                                  Clausifier(pool_, problem_, problem_.queryDefinitions).define(formula),
                                  pool_.variables()});
    } else {
      Clausifier(pool_, problem_, problem_.constraints).require(formula, statement);
    }
  }

  Position endStatement(std::string_view expectation) {
    const bool stopped = tokens_.takeIf(Tok::Stop);
    if (tokens_.at(Tok::LineEnd) || tokens_.at(Tok::End)) return tokens_.last().span.end;
    if (stopped) throw SyntaxError{tokens_.peek().span, "write one statement a line"};
    if (tokens_.at(Tok::Close)) throw SyntaxError{tokens_.peek().span, "this parenthesis closes nothing"};
    SyntaxError error = tokens_.expected(expectation);
    if (tokens_.last().text.data() == first_.text.data() && tokens_.at(Tok::Name) &&
        !isKeyword(plainName(first_.text))) {
      error.message += "; the keywords are minimize, vary, fix, soft and query";
    }
    throw SyntaxError(error);
  }

  // Results list atoms by name, so they are numbered in that order.
  void listAtoms() {
    std::vector<int> order(atoms_.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return naturallyBefore(atoms_[a].name, atoms_[b].name); });
    std::vector<int> place(order.size());
    for (const int atom : order) {
      place[atom] = sizeOf(problem_.atoms);
      problem_.atoms.push_back({atoms_[atom].name, Lit::of(atoms_[atom].var)});
    }
    for (Outline::Occurrence& occurrence : reading_.outline.occurrences)
      occurrence.atom = place[occurrence.atom];
    for (Outline::RoleLine& line : reading_.outline.roleLines) {
      for (Outline::RoleEntry& entry : line.entries) {
        for (int& atom : entry.atoms) atom = place[atom];
      }
    }
  }

  Reading& reading_;
  Problem& problem_;
  TokenStream tokens_;
  FormulaPool pool_;
  AtomTable atoms_;
  FormulaParser parser_;
  Token first_;  // of the statement
  int softCount_ = 0;
};

}  // namespace

void readTheory(std::string_view text, Reading& reading) { TheoryReader(text, reading).read(); }

}  // namespace circlet
