#include "formats/numbered_variables.h"

#include <algorithm>

#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr Var kUnused = -1;

}  // namespace

Lit NumberedVariables::literal(const Word& word) {
  if (!word.isInteger() || word.magnitude == 0) {
    diagnostics_.error(word.span, "expected a literal, such as 3 or -3, but found " + word.described());
    return {};
  }
  if (word.magnitude > INT32_MAX) {
    diagnostics_.error(word.span,
                       "the variable " + quote(word.text) + " is above 2147483647, the largest allowed");
    return {};
  }
  const auto number = static_cast<uint32_t>(word.magnitude);
  if (number < denseLimit_ && number >= dense_.size()) dense_.resize(number + 1, kUnused);
  Var& var = number < denseLimit_ ? dense_[number] : sparse_.try_emplace(number, kUnused).first->second;
  if (var == kUnused) {
    var = problem_.addVariable(Role::Vary);
    numbers_.resize(var + 1);
    numbers_[var] = number;
    largest_ = std::max(largest_, number);
  }
  return Lit::of(var, !word.negative);
}

std::vector<Var> NumberedVariables::inOrder() const {
  std::vector<Var> variables;
  std::copy_if(dense_.begin(), dense_.end(), std::back_inserter(variables),
               [](Var var) { return var != kUnused; });
  const int denseCount = sizeOf(variables);
  for (const auto& entry : sparse_) variables.push_back(entry.second);
  stableSort(variables.begin() + denseCount, variables.end(),
             [&](Var a, Var b) { return numbers_[a] < numbers_[b]; });
  return variables;
}

std::optional<int> boundOf(const Word& word, Diagnostics& diagnostics) {
  if (!word.isInteger()) {
    diagnostics.error(word.span, "expected a bound, but found " + word.described());
    return std::nullopt;
  }
  const int magnitude = static_cast<int>(std::min<uint64_t>(word.magnitude, INT32_MAX / 2));
  return word.negative ? -magnitude : magnitude;
}

}  // namespace circlet
