// Literals to branch on before any other, in order.
#pragma once

#include <algorithm>

#include "logic/literal.h"

namespace circlet {

class BranchQueue {
 public:
  bool empty() const { return order_.empty(); }

  // Puts a literal last, whether or not it was in the queue.
  void append(Lit lit) {
    if (lit.var() >= sizeOf(position_)) position_.resize(lit.var() + 1, kAbsent);
    if (position_[lit.var()] != kAbsent) {
      order_[position_[lit.var()]] = Lit();
      ++gaps_;
    }
    position_[lit.var()] = sizeOf(order_);
    order_.push_back(lit);
    if (gaps_ * 2 > sizeOf(order_)) closeGaps();
  }

  void noteUnassigned(Var var) {
    if (var < sizeOf(position_)) next_ = std::min(next_, position_[var]);
  }

  template <typename IsUnassigned>
  Lit first(IsUnassigned isUnassigned) {
    for (; next_ < sizeOf(order_); ++next_) {
      if (order_[next_].exists() && isUnassigned(order_[next_])) return order_[next_];
    }
    return {};
  }

 private:
  static constexpr int kAbsent = INT32_MAX;

  void closeGaps() {
    std::erase(order_, Lit());
    for (int index = 0; index < sizeOf(order_); ++index) position_[order_[index].var()] = index;
    gaps_ = next_ = 0;
  }

  Lits order_;
  std::vector<int> position_;
  int next_ = 0;  // every literal before this one is assigned
  int gaps_ = 0;
};

}  // namespace circlet
