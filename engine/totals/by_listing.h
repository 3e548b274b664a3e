// Totals from the results themselves, which always works and may take for ever.
#pragma once

#include "gates/fault_tree.h"
#include "totals/total.h"

namespace circlet {

class ListedTotal {
 public:
  // The tree is null, or that of the problem.
  ListedTotal(const Problem& problem, const FaultTree* tree)
      : problem_(problem), tree_(tree), byAtom_(problem.atoms.size()) {}

  // What Results::take() gave.
  void add(std::span<const int32_t> words);
  // For a tree, with the min-cut upper bound: the probability of the top event if the cut sets were
  // independent.
  Total total() const;

 private:
  const Problem& problem_;
  const FaultTree* tree_;
  std::vector<uint64_t> bySize_;
  std::unordered_map<int, uint64_t> bySoftNumber_;
  std::vector<uint64_t> byAtom_;
  double logarithmOfNone_ = 0;
};

}  // namespace circlet
