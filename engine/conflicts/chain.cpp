#include "conflicts/chain.h"

#include <algorithm>

namespace circlet {

void Chain::notePrice(int64_t work) {
  constexpr int64_t kRemembered = 16;
  price_ += (work - price_) / std::min(++pricesNoted_, kRemembered);
}

Members Chain::beginStep() {
  stepBegunAt_ = work_.spent();
  const auto smaller = [](const Members& a, const Members& b) { return a.size() < b.size(); };
  return united(region_, *std::min_element(offers_.begin(), offers_.end(), smaller));
}

void Chain::beginLeap() {
  stepBegunAt_ = work_.spent();
  offers_.clear();
}

// A step may earn as much as the last. However much credit the chain has, the results must not dry up for
// long.
int64_t Chain::stepBudget() const {
  return std::min((credit_ + lastEarned_) * price_, shares::kWaitForRegion + work_.spent() / 2);
}

// A conflict earns twice its price, or twice what the conflicts so far have cost if that is less.
void Chain::endStep(Members region, int64_t newConflicts) {
  const int64_t cost = work_.spent() - stepBegunAt_;
  const int64_t worth = std::min(price_, (stepBegunAt_ - begunAt_) / conflicts_);
  lastEarned_ = 2 * worth * newConflicts / price_;
  credit_ += lastEarned_ - cost / price_ - 1;
  conflicts_ += newConflicts;
  nextStepAt_ = work_.spent() + cost / 4;
  region_ = std::move(region);
  for (Members& offer : offers_) offer = without(offer, region_);
  std::erase_if(offers_, [&](const Members& offer) { return offer.empty() || !goesOn(); });
}

void Chain::giveUp(int64_t newConflicts) {
  conflicts_ += newConflicts;
  credit_ = std::min<int64_t>(0, credit_ + newConflicts - (work_.spent() - stepBegunAt_) / price_);
  offers_.clear();
}

// The new chain takes over the debts, and gets a share of what regions have saved. Some chains pay only late,
// so every 16th gets credit anyway, every 32nd twice as much, and so on.
void Chain::restartFrom(Members conflict) {
  region_ = std::move(conflict);
  ++conflicts_;
  ++restarts_;
  lastEarned_ = nextStepAt_ = 0;
  const int64_t spent = (work_.spent() - begunAt_) / price_;
  const int64_t lowestBit = restarts_ & -restarts_;
  credit_ += std::clamp<int64_t>(conflicts_ - spent, 0, spent) / 8 + lowestBit / 16 * 4;
}

}  // namespace circlet
