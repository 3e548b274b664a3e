#include "linear/inequality.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace circlet {
namespace {

// With a factor of 63 bits, this leaves room to add up millions of products.
constexpr double kLargestMultiplier = 1LL << 36;

// The least whole number that makes `value` nearly whole, by continued fractions.
double denominatorOf(double value) {
  constexpr double kTolerance = 1e-4;
  double before = 0;
  double denominator = 1;
  for (double rest = value; std::abs(value * denominator - std::round(value * denominator)) > kTolerance;) {
    rest = 1 / (rest - std::floor(rest));
    before = std::exchange(denominator, std::floor(rest) * denominator + before);
  }
  return denominator;
}

// Small multipliers are tried first, because with them variables cancel exactly.
double wholeScale(std::span<const Multiple> multiples) {
  const auto [least, most] = std::minmax_element(multiples.begin(), multiples.end(),
                                                 [](Multiple a, Multiple b) { return a.times < b.times; });
  const double largestScale = kLargestMultiplier / most->times;
  double scale = 1 / least->times;
  for (const Multiple multiple : multiples) {
    if (scale < largestScale) scale *= denominatorOf(multiple.times * scale);
  }
  return std::min(scale, largestScale);
}

}  // namespace

Inequality Inequality::of(const Constraint& constraint) {
  Inequality inequality{.bound = constraint.bound};
  for (int index = 0; index < sizeOf(constraint.lits); ++index)
    inequality.terms.push_back({constraint.lits[index], constraint.weightAt(index)});
  if (constraint.escape.exists()) inequality.terms.push_back({constraint.escape, constraint.bound});
  return inequality;
}

ConstraintList Inequality::asConstraints() const {
  Lits lits;
  std::vector<Weight> weights;
  for (const Summand term : terms) {
    lits.push_back(term.lit);
    weights.push_back(term.factor);
  }
  ConstraintList constraints;
  constraints.add({.lits = lits, .bound = bound, .weights = weights});
  return constraints;
}

std::optional<Inequality> addUp(std::span<const Multiple> multiples) {
  if (multiples.empty()) return std::nullopt;
  const double scale = wholeScale(multiples);
  std::map<Var, WeightSum> factors;  // of the positive literals
  WeightSum bound = 0;
  for (const Multiple multiple : multiples) {
    const WeightSum times = std::llround(multiple.times * scale);
    bound += times * multiple.inequality->bound;
    for (const Summand term : multiple.inequality->terms) {
      factors[term.lit.var()] += term.lit.positive() ? times * term.factor : -times * term.factor;
      if (!term.lit.positive()) bound -= times * term.factor;
    }
  }
  for (const auto& [var, factor] : factors) bound -= std::min<WeightSum>(factor, 0);
  if (bound <= 0) return std::nullopt;

  // Dividing is sound if everything is rounded up.
  const WeightSum divisor = bound / (INT64_MAX / 4 / (sizeOf(factors) + 1)) + 1;
  const auto divided = [&](WeightSum value) {
    return static_cast<Weight>((std::min(value, bound) + divisor - 1) / divisor);
  };
  Inequality sum{.bound = divided(bound)};
  for (const auto& [var, factor] : factors) {
    if (factor != 0) sum.terms.push_back({Lit::of(var, factor > 0), divided(factor > 0 ? factor : -factor)});
  }
  return sum;
}

}  // namespace circlet
