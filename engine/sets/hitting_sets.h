// The minimal hitting sets of a family, one after another, in memory that does not grow with their number.
//
// It takes a set that is not yet hit and tries each of its members. A choice is minimal as long as each
// chosen member has a set of its own, which no other hits (Murakami and Uno, "Efficient algorithms for
// dualizing large-scale hypergraphs", 2014). Members that would take the last own set of another are ruled
// out beforehand, and the set with the fewest members left comes next. That avoids most dead ends.
#pragma once

#include "logic/literal.h"
#include "sets/members.h"
#include "work/work.h"

namespace circlet {

class HittingSets {
 public:
  enum class Step : uint8_t { Found, Searching, Ended };

  // Only those hitting sets are found that also meet each demand.
  HittingSets(int memberCount, const std::vector<Members>& family, const std::vector<Members>& demands,
              Work& work);

  Step step();
  // After Found: by member, 1 if it is in the set and else 0.
  const std::vector<uint8_t>& chosen() const { return chosen_; }

 private:
  using Bits = std::vector<uint64_t>;
  using Rows = std::vector<int>;  // places in rows_

  // What is left to do after some choices.
  struct Level {
    Rows unhit;
    Rows unmet;             // demands
    Rows owned;             // one run for each chosen member that could still lose all its own sets
    std::vector<int> ends;  // of the runs
    Bits free;              // may still be chosen
    int branch = 0;         // the row whose members are tried
    int tried = kNone;      // the latest of them
  };

  static constexpr int kNone = -1;

  int addRow(const Members& set, const std::vector<int>& bitOf);
  bool has(int row, int bit) const { return ((rows_[row + bit / 64] >> (bit % 64)) & 1) != 0; }
  int countFree(int row, const Bits& free) const;
  int takeFree(int row, Bits& free) const;
  Step descend(const Level& from, Level& to);
  void protectOwner(std::span<const int> ownSets, int lostTo, Level& level);
  Step chooseBranch(Level& level);

  Work& work_;
  std::vector<uint8_t> chosen_;
  std::vector<int> members_;  // by bit: those of the sets that leave a choice
  int words_ = 0;             // in a row
  Bits rows_;
  std::vector<Level> levels_;  // those from depth_ on are kept for their memory
  int depth_ = kNone;
  Rows newlyOwned_;
  Bits scratch_;
};

}  // namespace circlet
