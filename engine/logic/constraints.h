#pragma once

#include <initializer_list>

#include "logic/literal.h"
#include "logic/weights.h"

namespace circlet {

constexpr int kNoStatement = -1;

// "The true ones among `lits` weigh at least `bound`, or else `escape` is true." A literal counts each time
// it is listed.
struct Constraint {
  LitSpan lits;
  Weight bound = 1;
  Lit escape = {};
  // The statement that asserts this. A definition of a made-up variable has none, and can always be met.
  int statement = kNoStatement;
  // Empty if each literal weighs 1. None is negative, and their total fits a Weight.
  std::span<const Weight> weights = {};

  bool isClause() const { return bound == 1 && !escape.exists(); }
  bool isWeighted() const { return !weights.empty(); }
  Weight weightAt(int index) const { return isWeighted() ? weights[index] : 1; }
  Weight totalWeight() const;
  bool holdsIn(const Assignment& assignment) const;
};

// Constraints in flat arrays, because there can be millions. Each is kept in the simplest of three forms that
// it has: a clause, a count, or a weighted sum over distinct variables with the heaviest first.
class ConstraintList {
 public:
  void add(const Constraint& constraint) {
    if (constraint.bound <= 0) return;
    if (constraint.isWeighted()) return addWeighted(constraint);
    const bool impossible = constraint.bound > sizeOf(constraint.lits);
    if (!impossible) lits_.insert(lits_.end(), constraint.lits.begin(), constraint.lits.end());
    const bool clause = impossible || constraint.bound == 1;
    if (clause && constraint.escape.exists()) lits_.push_back(constraint.escape);
    headers_.push_back({sizeOf(lits_), clause ? 1 : static_cast<int>(constraint.bound),
                        clause ? Lit() : constraint.escape, constraint.statement});
  }

  void addClause(std::initializer_list<Lit> lits, int statement = kNoStatement) {
    add({.lits = LitSpan(lits.begin(), lits.size()), .statement = statement});
  }

  int size() const { return sizeOf(headers_); }

  Constraint operator[](int index) const {
    const Header& header = headers_[index];
    const int begin = index == 0 ? 0 : headers_[index - 1].end;
    const LitSpan lits = LitSpan(lits_).subspan(begin, header.end - begin);
    if (header.bound > 0) return {lits, header.bound, header.escape, header.statement};
    const auto numbers = std::span<const Weight>(weights_).subspan(-header.bound, 1 + lits.size());
    return {lits, numbers[0], header.escape, header.statement, numbers.subspan(1)};
  }

  struct Iterator {
    const ConstraintList* list;
    int index;
    Constraint operator*() const { return (*list)[index]; }
    void operator++() { ++index; }
    bool operator!=(const Iterator& other) const { return index != other.index; }
  };
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }

 private:
  struct Header {
    int end;
    int bound;  // for a weighted sum, minus the place in weights_ of its bound, which its weights follow
    Lit escape;
    int statement;
  };

  void addWeighted(const Constraint& constraint);

  Lits lits_;
  std::vector<Weight> weights_;
  std::vector<Header> headers_;
};

}  // namespace circlet
