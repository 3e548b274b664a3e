// The numbers from 0, in parts that can be joined.
#pragma once

#include <numeric>
#include <vector>

namespace circlet {

class Partition {
 public:
  explicit Partition(int count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

  // The member that stands for the part.
  int partOf(int member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }
  void join(int a, int b) { parents_[partOf(b)] = partOf(a); }

 private:
  std::vector<int> parents_;
};

}  // namespace circlet
