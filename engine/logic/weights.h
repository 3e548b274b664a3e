// Weights are exact. Where a file has decimal fractions, all its weights count in units of the last place.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace circlet {

using Weight = int64_t;
// Holds any sum of weights.
__extension__ using WeightSum = __int128;

// The weights of a problem add up to less, so two such sums can be added.
constexpr WeightSum kBeyondAnyWeight = WeightSum{1} << 125;

// `units` times ten to the power of minus `places`.
struct Decimal {
  WeightSum units = 0;
  int places = 0;

  // Reads "12", "0.35" or "1e-3", with as few places as it needs. A number that is too large, or has too many
  // digits, has kBeyondAnyWeight units.
  static std::optional<Decimal> parse(std::string_view text);

  // In the units of so many places, rounded down; kBeyondAnyWeight at most.
  WeightSum inPlaces(int wanted) const;
  // Without trailing zeros after the point.
  std::string text() const;
};

}  // namespace circlet
