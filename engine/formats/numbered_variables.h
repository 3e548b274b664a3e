// The variables of a numeric format. Memory follows how many are used, not the largest number.
#pragma once

#include <unordered_map>

#include "formats/word_scanner.h"

namespace circlet {

class NumberedVariables {
 public:
  // Numbers below `denseLimit` are looked up in an array.
  NumberedVariables(Problem& problem, size_t denseLimit, Diagnostics& diagnostics)
      : problem_(problem), denseLimit_(denseLimit), diagnostics_(diagnostics) {}

  // Reports an error, and returns no literal, if the word is not one.
  Lit literal(const Word& word);

  // The variables by ascending number.
  std::vector<Var> inOrder() const;
  uint32_t numberOf(Var var) const { return numbers_[var]; }
  uint32_t largest() const { return largest_; }

 private:
  Problem& problem_;
  size_t denseLimit_;
  Diagnostics& diagnostics_;
  std::vector<Var> dense_;
  std::unordered_map<uint32_t, Var> sparse_;
  std::vector<uint32_t> numbers_;
  uint32_t largest_ = 0;
};

// Reports an error if the word is no integer. Clamps it to where it means the same for any constraint.
std::optional<int> boundOf(const Word& word, Diagnostics& diagnostics);

}  // namespace circlet
