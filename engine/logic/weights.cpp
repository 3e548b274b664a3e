#include "logic/weights.h"

#include <algorithm>

namespace circlet {
namespace {

// Any larger exponent means the same.
constexpr int kLargestExponent = 10'000;

std::string_view takeDigits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool takeOneOf(std::string_view& text, std::string_view signs) {
  if (text.empty() || signs.find(text[0]) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

WeightSum appended(WeightSum number, int digit) {
  constexpr WeightSum kLargestTenth = kBeyondAnyWeight / 10;
  return number >= kLargestTenth ? kBeyondAnyWeight : 10 * number + digit;
}

}  // namespace

std::optional<Decimal> Decimal::parse(std::string_view text) {
  takeOneOf(text, "+");
  std::string digits(takeDigits(text));
  const std::string_view fraction = takeOneOf(text, ".") ? takeDigits(text) : "";
  if (digits.append(fraction).empty()) return std::nullopt;
  int exponent = 0;
  if (takeOneOf(text, "eE")) {
    const int sign = text.starts_with('-') ? -1 : 1;
    takeOneOf(text, "+-");
    const std::string_view written = takeDigits(text);
    if (written.empty()) return std::nullopt;
    for (const char digit : written) exponent = std::min(10 * exponent + digit - '0', kLargestExponent);
    exponent *= sign;
  }
  if (!text.empty()) return std::nullopt;

  Decimal number{0, static_cast<int>(fraction.size()) - exponent};
  for (; number.places > 0 && digits.ends_with('0'); --number.places) digits.pop_back();
  for (const char digit : digits) number.units = appended(number.units, digit - '0');
  if (number.units == 0) return Decimal{};
  return number.places < 0 ? Decimal{number.inPlaces(0), 0} : number;
}

WeightSum Decimal::inPlaces(int wanted) const {
  WeightSum result = units;
  for (int place = places; place < wanted && result < kBeyondAnyWeight; ++place) result = appended(result, 0);
  for (int place = places; place > wanted && result > 0; --place) result /= 10;
  return result;
}

std::string Decimal::text() const {
  if (units < 0) return '-' + Decimal{-units, places}.text();
  std::string digits;
  WeightSum rest = units;
  for (; rest > INT64_MAX; rest /= 10) digits.insert(digits.begin(), static_cast<char>('0' + rest % 10));
  digits.insert(0, std::to_string(static_cast<int64_t>(rest)));
  if (places == 0) return digits;
  const auto fraction = static_cast<size_t>(places);
  if (digits.size() <= fraction) digits.insert(0, fraction + 1 - digits.size(), '0');
  digits.insert(digits.size() - fraction, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return digits;
}

}  // namespace circlet
