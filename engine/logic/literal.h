#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace circlet {

using Var = int32_t;

// A variable or its negation. Lit() is "no literal".
class Lit {
 public:
  constexpr Lit() = default;
  static constexpr Lit of(Var var, bool value = true) { return Lit(2 * var + (value ? 0 : 1)); }
  static constexpr Lit fromIndex(int32_t index) { return Lit(index); }

  constexpr Var var() const { return index_ >> 1; }
  constexpr bool positive() const { return (index_ & 1) == 0; }
  constexpr bool exists() const { return index_ >= 0; }
  // Dense, for tables with an entry for each literal.
  constexpr int32_t index() const { return index_; }

  constexpr Lit operator~() const { return Lit(index_ ^ 1); }
  constexpr bool operator==(const Lit& other) const { return index_ == other.index_; }
  constexpr bool operator<(const Lit& other) const { return index_ < other.index_; }

 private:
  constexpr explicit Lit(int32_t index) : index_(index) {}

  int32_t index_ = -2;
};

using Lits = std::vector<Lit>;
using LitSpan = std::span<const Lit>;

inline Lits negated(LitSpan lits) {
  Lits result;
  result.reserve(lits.size());
  for (const Lit lit : lits) result.push_back(~lit);
  return result;
}

struct LexicallyLess {
  bool operator()(LitSpan a, LitSpan b) const {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
  }
  bool operator()(std::span<const int32_t> a, std::span<const int32_t> b) const {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
  }
};

// Sizes are signed throughout, as in MiniSat.
template <typename Container>
constexpr int sizeOf(const Container& container) {
  return static_cast<int>(container.size());
}

// A truth value for every variable.
class Assignment {
 public:
  explicit Assignment(int variableCount = 0) : values_(variableCount, 0) {}

  bool holds(Lit lit) const { return ((values_[lit.var()] ^ lit.index()) & 1) != 0; }
  bool holdsAll(LitSpan lits) const {
    return std::all_of(lits.begin(), lits.end(), [&](Lit lit) { return holds(lit); });
  }
  Lit trueLiteral(Var var) const { return Lit::of(var, values_[var] != 0); }
  void set(Lit lit) { values_[lit.var()] = lit.positive() ? 1 : 0; }

 private:
  std::vector<uint8_t> values_;
};

}  // namespace circlet
