// A member of probability p weighs -log10(p), so that the lightest result is the most probable.
#pragma once

#include <cmath>

#include "logic/weights.h"

namespace circlet {

constexpr int kPlacesOfImprobability = 12;
// Each weight is rounded. Sums that differ by no more than this are the same probability, to nine digits.
constexpr Weight kSameProbability = 200;

inline Weight weightOfLogarithm(double log10) { return static_cast<Weight>(0.5 - log10 * 1e12); }

// Nothing unless the text is a number above 0, up to 1.
inline std::optional<Weight> weightOfProbability(std::string_view text) {
  const std::optional<Decimal> number = Decimal::parse(text);
  if (!number || number->units <= 0 || number->units > INT64_MAX || number->places > 1000)
    return std::nullopt;
  const double log10 = std::log10(static_cast<double>(static_cast<int64_t>(number->units))) - number->places;
  return log10 <= 0 ? std::optional(weightOfLogarithm(log10)) : std::nullopt;
}

}  // namespace circlet
