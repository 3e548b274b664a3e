// The sets of a family, the cheapest first, in bounded memory.
//
// Each round walks the diagram for the next so many sets, and sorts them. Sets of one cost may be too many
// for that, so those of the cost at which a round was cut are given as a second walk meets them.
#pragma once

#include <functional>

#include "diagrams/diagram.h"

namespace circlet {

class SetsInOrder {
 public:
  using Receiver = std::function<Work::Pause(std::span<const Var> set, int64_t cost)>;

  // `costs` is by variable. The diagram must not change while this lives.
  SetsInOrder(const Diagram& diagram, int family, std::vector<int64_t> costs, Work& work);

  int64_t greatestCost() const { return ranges_[family_].most; }
  Task<> give(int64_t mostCost, Receiver receive);

 private:
  struct Range {
    int64_t least;
    int64_t most;
  };

  // `wanted` may shrink meanwhile.
  Task<> walk(const Range& wanted, const Receiver& receive);

  const Diagram& diagram_;
  int family_;
  std::vector<int64_t> costs_;
  std::vector<Range> ranges_;  // by node, of its sets
  Work& work_;
};

}  // namespace circlet
