// The weights of a WCNF file's soft clauses, which may be decimal fractions.
#pragma once

#include "formats/word_scanner.h"

namespace circlet {

class ClauseWeights {
 public:
  explicit ClauseWeights(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  static bool looksLikeWeight(const Word& word) { return word.isNatural() || Decimal::parse(word.text); }

  // The header's weight, from which on a clause is hard. It and the weights of hard clauses have no limit.
  void setTop(const Word& top);
  bool meansHard(const Word& word) const;

  // That of the next soft clause. False after an error.
  bool add(const Word& word);
  // Gives the problem its weights, all in the units of the finest.
  void finish(Problem& problem);

 private:
  Diagnostics& diagnostics_;
  std::optional<Decimal> top_;
  Word writtenTop_;
  Preferences units_;        // by soft number, each in its own places
  std::vector<int> places_;  // by soft number less one
  int finestPlaces_ = 0;
  Span finest_;
};

}  // namespace circlet
