// Recursive descent. It recurses at parentheses only: a chain of operators is read in a loop, into one node.
#pragma once

#include "formats/theory/atom_table.h"
#include "formats/theory/token_stream.h"
#include "logic/formula.h"

namespace circlet {

class FormulaParser {
 public:
  FormulaParser(TokenStream& tokens, FormulaPool& pool, AtomTable& atoms) : tokens_(tokens), pool_(pool), atoms_(atoms) {}

  Formula parse(AtomTable::Use use);

  // The arguments that follow the name just taken, without spaces; empty if there are none. With `open`, they
  // may break off before a "*".
  std::string parseArguments(bool open = false);

 private:
  using Level = Formula (FormulaParser::*)();

  std::vector<Formula> chain(Formula first, Tok separator, Level level);
  Formula equivalence();
  Formula implication();
  Formula disjunction();
  Formula parity();
  Formula conjunction();
  Formula cardinality();
  Formula negation();
  Formula primary();
  int bound(const Token& comparison);

  TokenStream& tokens_;
  FormulaPool& pool_;
  AtomTable& atoms_;
  AtomTable::Use use_ = AtomTable::Use::Formula;
};

}  // namespace circlet
