// Decides how a region grows, and when it is given up for a new one.
//
// The plain way to a conflict is to shrink a proposal, and the work of that is the price to beat. A chain of
// regions has credit, counted in such prices. Each step costs its work, and each conflict that it brings
// earns some. So where regions do not pay, little is lost on them.
#pragma once

#include "conflicts/part.h"
#include "work/shares.h"

namespace circlet {

class Chain {
 public:
  Chain(Members conflict, Work& work) : work_(work), region_(std::move(conflict)), begunAt_(work.spent()) {}

  const Members& region() const { return region_; }
  bool goesOn() const { return credit_ > 0; }

  // The work from a proposal to an offer, or to a conflict.
  void notePrice(int64_t work);
  int64_t price() const { return price_; }
  // Members that make a new conflict with some of the region.
  void offer(Members extension) { offers_.push_back(std::move(extension)); }
  bool hasOffer() const { return !offers_.empty(); }
  bool hasEnoughOffers() const { return offers_.size() > 1 && work_.spent() >= nextStepAt_; }

  // The region and the smallest offer.
  Members beginStep();
  // A step to a region that was found some other way.
  void beginLeap();
  int64_t stepBudget() const;
  void endStep(Members region, int64_t newConflicts);
  void giveUp(int64_t newConflicts);
  void restartFrom(Members conflict);

 private:
  Work& work_;
  Members region_;
  std::vector<Members> offers_;
  int64_t price_ = 1;
  int64_t pricesNoted_ = 0;
  int64_t credit_ = shares::kFirstCreditOfChain;
  int64_t lastEarned_ = 0;
  int64_t begunAt_;
  int64_t stepBegunAt_ = 0;
  int64_t nextStepAt_ = 0;
  int64_t conflicts_ = 1;
  int64_t restarts_ = 0;
};

}  // namespace circlet
