// The weights of a WCNF file's soft clauses, which may be decimal fractions.
#pragma once

#include "formats/word_scanner.h"

namespace circlet {

class ClauseWeights {
 public:
  explicit ClauseWeights(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  static bool looksLikeWeight(const Word& word) { return word.isNatural() || Decimal::parse(word.text); }

  // Nothing after an error.
  std::optional<Decimal> read(const Word& word);

  // The header's weight, from which on a clause is hard.
  void setTop(Decimal top) { top_ = top; }
  bool meansHard(Decimal weight) const;

  // That of the next soft clause.
  void add(Decimal weight, Span span);
  // Gives the problem its weights, all in the units of the finest.
  void finish(Problem& problem);

 private:
  Diagnostics& diagnostics_;
  std::optional<Decimal> top_;
  Preferences units_;        // by soft number, each in its own places
  std::vector<int> places_;  // by soft number less one
  int finestPlaces_ = 0;
  Span finest_;
};

}  // namespace circlet
