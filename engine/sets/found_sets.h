// The minimal models found so far, in order. Each is kept as the sorted literals that its blocking clause
// negates: its true P literals, and all of R as it assigns them.
#pragma once

#include <algorithm>
#include <cassert>

#include "sets/minimal_model.h"

namespace circlet {

class FoundSets {
 public:
  explicit FoundSets(std::span<const Var> fixed) : fixed_(fixed) {}

  void keyOf(const MinimalModel& model, Lits& key) const {
    key = model.trueObjective;
    for (const Var var : fixed_) key.push_back(model.values.trueLiteral(var));
    if (!fixed_.empty()) std::sort(key.begin(), key.end());
  }

  void add(const MinimalModel& model) {
    keyOf(model, key_);
    assert(isIncomparableWithRecentSets(key_));
    lits_.insert(lits_.end(), key_.begin(), key_.end());
    ends_.push_back(lits_.size());
  }

  int count() const { return sizeOf(ends_); }
  LitSpan operator[](int index) const {
    const size_t begin = index == 0 ? 0 : ends_[index - 1];
    return LitSpan(lits_).subspan(begin, ends_[index] - begin);
  }
  int sizeAt(int index) const { return sizeOf((*this)[index]) - sizeOf(fixed_); }

 private:
  // Not with all, so that a build with assertions can still list many.
  bool isIncomparableWithRecentSets(const Lits& key) const {
    for (int index = std::max(0, count() - 50); index < count(); ++index) {
      const LitSpan set = (*this)[index];
      if (std::includes(key.begin(), key.end(), set.begin(), set.end()) ||
          std::includes(set.begin(), set.end(), key.begin(), key.end()))
        return false;
    }
    return true;
  }

  std::span<const Var> fixed_;
  Lits lits_;
  std::vector<size_t> ends_;
  Lits key_;
};

}  // namespace circlet
