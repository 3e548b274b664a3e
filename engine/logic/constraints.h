#pragma once

#include <initializer_list>

#include "logic/literal.h"

namespace circlet {

constexpr int kNoStatement = -1;

// "At least `bound` of `lits` are true, or else `escape` is." A literal counts each time it is listed.
struct Constraint {
  LitSpan lits;
  int bound = 1;
  Lit escape = {};
  // The statement that asserts this. A definition of a made-up variable has none, and can always be met.
  int statement = kNoStatement;

  bool isClause() const { return bound == 1 && !escape.exists(); }

  bool holdsIn(const Assignment& assignment) const {
    int count = 0;
    for (const Lit lit : lits) count += assignment.holds(lit) ? 1 : 0;
    return count >= bound || (escape.exists() && assignment.holds(escape));
  }
};

// Constraints in two flat arrays, because there can be millions.
class ConstraintList {
 public:
  void add(const Constraint& constraint) {
    if (constraint.bound <= 0) return;
    const bool impossible = constraint.bound > sizeOf(constraint.lits);
    if (!impossible) lits_.insert(lits_.end(), constraint.lits.begin(), constraint.lits.end());
    const bool clause = impossible || constraint.bound == 1;
    if (clause && constraint.escape.exists()) lits_.push_back(constraint.escape);
    headers_.push_back({sizeOf(lits_), clause ? 1 : constraint.bound, clause ? Lit() : constraint.escape,
                        constraint.statement});
  }

  void addClause(std::initializer_list<Lit> lits, int statement = kNoStatement) {
    add({.lits = LitSpan(lits.begin(), lits.size()), .statement = statement});
  }

  int size() const { return sizeOf(headers_); }

  Constraint operator[](int index) const {
    const Header& header = headers_[index];
    const int begin = index == 0 ? 0 : headers_[index - 1].end;
    return {LitSpan(lits_).subspan(begin, header.end - begin), header.bound, header.escape, header.statement};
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
    int bound;
    Lit escape;
    int statement;
  };

  Lits lits_;
  std::vector<Header> headers_;
};

}  // namespace circlet
