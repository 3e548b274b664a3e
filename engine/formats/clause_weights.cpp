#include "formats/clause_weights.h"

#include <algorithm>

namespace circlet {
namespace {

std::optional<Decimal> valueOf(const Word& word) {
  return word.isNatural() && word.magnitude <= INT64_MAX ? Decimal{word.magnitude}
                                                         : Decimal::parse(word.text);
}

// For numbers of more digits than a Decimal has.
bool isAtLeast(const Word& a, const Word& b) {
  if (!a.isNatural() || !b.isNatural()) return a.text == b.text;
  const auto key = [](std::string_view text) {
    text.remove_prefix(text.find_first_not_of("+0"));
    return std::pair(text.size(), text);
  };
  return key(a.text) >= key(b.text);
}

std::string faultOf(const std::optional<Decimal>& weight, const Word& word) {
  if (!weight) return "expected a weight from 0 up or \"h\", but found " + word.described();
  if (weight->units == kBeyondAnyWeight && weight->places > 0) return "the weight has more than 37 digits";
  if (weight->units > Decimal{INT64_MAX}.inPlaces(weight->places))
    return "the weight is above 2^63-1, the largest allowed for a soft clause";
  return {};
}

}  // namespace

void ClauseWeights::setTop(const Word& top) {
  top_ = valueOf(top);
  writtenTop_ = top;
  if (top_ && top_->units == kBeyondAnyWeight && top_->places > 0)
    diagnostics_.error(top.span, faultOf(top_, top));
}

bool ClauseWeights::meansHard(const Word& word) const {
  if (word.is("h")) return true;
  const std::optional<Decimal> weight = valueOf(word);
  if (!top_ || !weight || (weight->units == kBeyondAnyWeight && weight->places > 0)) return false;
  if (weight->units == kBeyondAnyWeight && top_->units == kBeyondAnyWeight)
    return isAtLeast(word, writtenTop_);
  return weight->inPlaces(top_->places) >= top_->units;
}

bool ClauseWeights::add(const Word& word) {
  const std::optional<Decimal> weight = valueOf(word);
  if (std::string fault = faultOf(weight, word); !weight || !fault.empty()) {
    diagnostics_.error(word.span, std::move(fault));
    return false;
  }
  places_.push_back(weight->places);
  units_.setWeight(sizeOf(places_), weight->units);
  if (weight->places > finestPlaces_) {
    finestPlaces_ = weight->places;
    finest_ = word.span;
  }
  return true;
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
