#include "totals/by_listing.h"

#include <cmath>

#include "results/relay.h"

namespace circlet {

void ListedTotal::add(std::span<const int32_t> words) {
  for (const auto& [size, set, atoms] : resultsIn(words)) {
    bySize_.resize(std::max(sizeOf(bySize_), size + 1));
    ++bySize_[size];
    for (const int number : set) ++bySoftNumber_[number];
    for (const int atom : atoms) ++byAtom_[atom];
    if (tree_ == nullptr) continue;
    double probability = 1;
    for (const int atom : atoms) probability *= tree_->details[tree_->events[atom]].probability.value_or(0);
    logarithmOfNone_ += std::log1p(-probability);
  }
}

Total ListedTotal::total() const {
  Total total{true, std::vector<BigCount>(bySize_.begin(), bySize_.end())};
  for (const auto& [number, count] : bySoftNumber_) total.bySoftNumber.emplace(number, count);
  for (int atom = 0; atom < sizeOf(byAtom_); ++atom) {
    if (isMember(problem_.roles[problem_.atoms[atom].lit.var()]))
      total.byAtom.emplace(atom, Total::AtomCount{BigCount(byAtom_[atom]), false});
  }
  if (tree_ != nullptr && tree_->hasProbabilities) total.topEvent = {-std::expm1(logarithmOfNone_)};
  return total;
}

}  // namespace circlet
