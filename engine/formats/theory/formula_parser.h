// Reads formulas by precedence, without recursion: a worker's stack has no room for a thousand parentheses.
// A chain of one operator becomes one node.
#pragma once

#include <array>

#include "formats/theory/atom_table.h"
#include "formats/theory/syntax/token_stream.h"
#include "logic/formula.h"

namespace circlet {

class FormulaParser {
 public:
  FormulaParser(TokenStream& tokens, FormulaPool& pool, AtomTable& atoms)
      : tokens_(tokens), pool_(pool), atoms_(atoms) {}

  Formula parse(AtomTable::Use use);

  // The arguments that follow the name just taken, without spaces; empty if there are none. With `open`, they
  // may break off before a "*".
  std::string parseArguments(bool open = false);

 private:
  // The tightest first.
  enum Level : uint8_t { kSum, kAnd, kXor, kOr, kArrow, kIff, kLevelCount };

  // What has been read of a formula within one pair of parentheses.
  struct Group {
    bool negated = false;
    Tok arrow = Tok::End;
    std::array<std::vector<Formula>, kLevelCount> chains = {};
  };

  Formula operand(AtomTable::Use use);
  bool absorb(Group& group, Formula& formula);
  bool continuesChain(Group& group, Level level);
  Formula combine(Level level, std::vector<Formula> operands, Tok arrow);
  Formula comparison(const std::vector<Formula>& terms);
  int bound(const Token& comparison);

  TokenStream& tokens_;
  FormulaPool& pool_;
  AtomTable& atoms_;
};

}  // namespace circlet
