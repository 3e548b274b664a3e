// The weight and the level of each member. Most problems have neither, and then nothing is stored.
#pragma once

#include <vector>

#include "logic/literal.h"
#include "logic/weights.h"

namespace circlet {

// Members are known by a small number. Levels count from 0, which matters most.
class Preferences {
 public:
  WeightSum weightOf(int member) const { return member < sizeOf(weights_) ? weights_[member] : 1; }
  int levelOf(int member) const { return member < sizeOf(levels_) ? levels_[member] : 0; }
  bool empty() const { return weights_.empty() && levels_.empty(); }

  void setWeight(int member, WeightSum weight) {
    if (weight == weightOf(member)) return;
    if (member >= sizeOf(weights_)) weights_.resize(member + 1, 1);
    weights_[member] = weight;
  }
  void setLevel(int member, int level) {
    if (level == levelOf(member)) return;
    if (member >= sizeOf(levels_)) levels_.resize(member + 1);
    levels_[member] = level;
  }
  void forgetWeights() { weights_ = {}; }

 private:
  std::vector<WeightSum> weights_;
  std::vector<int> levels_;
};

}  // namespace circlet
