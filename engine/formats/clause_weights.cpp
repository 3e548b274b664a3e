#include "formats/clause_weights.h"

#include <algorithm>

namespace circlet {

std::optional<Decimal> ClauseWeights::read(const Word& word) {
  const std::optional<Decimal> weight =
      word.isNatural() ? Decimal{word.magnitude} : Decimal::parse(word.text);
  if (!weight) {
    diagnostics_.error(word.span, "expected a weight from 0 up or \"h\", but found " + word.described());
  } else if (weight->units == kBeyondAnyWeight && weight->places > 0) {
    diagnostics_.error(word.span, "the weight has more than 37 digits");
  } else if (weight->units > Decimal{INT64_MAX}.inPlaces(weight->places)) {
    diagnostics_.error(word.span, "the weight is above 2^63-1, the largest allowed");
  } else {
    return weight;
  }
  return std::nullopt;
}

bool ClauseWeights::meansHard(Decimal weight) const {
  return top_ && weight.inPlaces(top_->places) >= top_->units;
}

void ClauseWeights::add(Decimal weight, Span span) {
  places_.push_back(weight.places);
  units_.setWeight(sizeOf(places_), weight.units);
  if (weight.places <= finestPlaces_) return;
  finestPlaces_ = weight.places;
  finest_ = span;
}

void ClauseWeights::finish(Problem& problem) {
  WeightSum total = 0;
  for (int number = 1; number <= sizeOf(places_) && total < kBeyondAnyWeight; ++number) {
    units_.setWeight(number, Decimal{units_.weightOf(number), places_[number - 1]}.inPlaces(finestPlaces_));
    total += units_.weightOf(number);
  }
  constexpr int kMostPlaces = 37;
  if (total >= kBeyondAnyWeight || finestPlaces_ > kMostPlaces) {
    diagnostics_.error(finest_, "with the " + std::to_string(finestPlaces_) +
                                    " decimal places of this weight, the sum of all has more than 37 digits; "
                                    "round it");
    return;
  }
  problem.ofSoft = std::move(units_);
  problem.decimalPlaces = finestPlaces_;
}

}  // namespace circlet
