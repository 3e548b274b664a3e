// One constraint of a DIMACS file, after its weight or group: a clause, an XOR line, or a count of KNF or
// CNF+.
#pragma once

#include "formats/format_table.h"
#include "formats/numbered_variables.h"
#include "reading/reading.h"

namespace circlet {

class DimacsConstraintReader {
 public:
  DimacsConstraintReader(WordScanner& words, NumberedVariables& variables, Reading& reading)
      : words_(words), variables_(variables), reading_(reading), row_(rowOf(reading.format)) {}

  // Call it after the header, with the number of clauses that this promises.
  void expect(std::optional<uint64_t> clauses);
  // False after an error.
  bool read();
  // Adds what was read last to the problem.
  void addAs(int statement);

  uint64_t parityCount() const { return parityCount_; }

 private:
  bool is(Format format) const { return reading_.format == format; }
  bool lacksEveryZero() const;
  bool readBound();
  bool readLiterals();
  bool readWeightedTerms();
  bool readComparison(const Word& sign);
  bool acceptMissingZero(const Word& end);
  bool fail(const Word& word, std::string message);

  WordScanner& words_;
  NumberedVariables& variables_;
  Reading& reading_;
  const FormatRow& row_;
  std::optional<uint64_t> promised_;
  bool lineEndsClause_ = false;
  uint64_t parityCount_ = 0;

  Lits lits_;
  std::vector<Weight> weights_;
  WeightSum bound_ = 1;
  Lit guard_;
  bool parity_ = false;
};

}  // namespace circlet
