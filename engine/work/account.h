// The work that a side activity may take: a share of the main one's, and what it earns by being of use.
#pragma once

#include <algorithm>

#include "work/work.h"

namespace circlet {

class Account {
 public:
  // Takes all work from the account, for as long as it lives.
  class [[nodiscard]] Meter {
   public:
    explicit Meter(Account& account) : account_(account), start_(account.work_.spent()) {}
    Meter(const Meter&) = delete;
    ~Meter() { account_.balance_ -= account_.work_.spent() - start_; }

   private:
    Account& account_;
    int64_t start_;
  };

  explicit Account(const Work& work, int64_t opening = 0) : work_(work), balance_(opening) {}

  int64_t balance() const { return balance_; }
  bool inCredit() const { return balance_ > 0; }
  void add(int64_t units) { balance_ += units; }
  void capAt(int64_t units) { balance_ = std::min(balance_, units); }
  Meter meter() { return Meter(*this); }

 private:
  const Work& work_;
  int64_t balance_;
};

}  // namespace circlet
