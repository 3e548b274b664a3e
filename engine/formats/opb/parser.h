// The statements of OPB and WBO as they are written, one at a time.
#pragma once

#include <span>

#include "formats/opb/names.h"
#include "reading/syntax_error.h"

namespace circlet {

struct OpbStatement {
  enum class Kind : uint8_t { Constraint, Minimize, Maximize, Top, Broken };

  // Its literals are sorted and distinct. A constant has none.
  struct Term {
    WeightSum factor;
    int begin;
    int end;
  };

  Kind kind = Kind::Constraint;
  Span span;
  Position formulaStart;  // after the label and the cost
  std::string_view label;
  // The "[3]" of a soft constraint, or the number after "soft:".
  std::optional<WeightSum> cost;
  Span costSpan;
  std::vector<Term> terms;
  Lits lits;  // whose variables are the parser's names
  std::optional<WeightSum> atLeast;
  std::optional<WeightSum> atMost;
  bool hasSemicolon = false;
  // It has a name with no factor and no sign after it, as the keywords of a theory would be.
  bool hasBareWord = false;

  LitSpan litsOf(const Term& term) const { return LitSpan(lits).subspan(term.begin, term.end - term.begin); }
};

// "min", for "min :" too. Empty, with the cursor unmoved, if no word and colon come next.
std::string_view takeOpbHeading(Cursor& cursor);

class OpbParser {
 public:
  OpbParser(std::string_view text, Diagnostics& diagnostics) : cursor_(text), diagnostics_(diagnostics) {}

  // Null at the end, and valid until the next call. The error of a broken one has been reported.
  const OpbStatement* next();

  const Symbols& names() const { return names_; }
  void warnOfDashes() const { dashedWords_.warn(names_, diagnostics_); }

 private:
  // These throw SyntaxError.
  void readStatement();
  void readObjective();
  void readTop();
  void readCost();
  void readConstraint();
  void readSemicolon();
  void readTerms();
  void readTerm();
  void readLiteral();
  WeightSum readSigns();
  WeightSum readDigits(const Cursor& start);

  bool atTerm() const;
  bool atLiteral() const;
  void passToken();
  SyntaxError expected(const std::string& what) const;

  Cursor cursor_;
  Diagnostics& diagnostics_;
  Position lastEnd_;                 // of the latest token
  int lastLineOfTerms_ = INT32_MAX;  // less for an objective that has no semicolon
  OpbStatement statement_;
  Symbols names_;
  DashedWords dashedWords_;
};

}  // namespace circlet
