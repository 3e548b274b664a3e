// What is known of a part's subsets, and a solver that proposes one of which nothing is.
#pragma once

#include "conflicts/part.h"
#include "sat/solver.h"

namespace circlet {

// Members whose conflicts are all known. These may be billions, so it is their corrections that are kept.
struct Region {
  std::vector<Members> groups;       // of twins
  std::vector<Members> corrections;  // all minimal ones, as sets of groups

  // Those that are in some conflict.
  Members members() const;
  Members membersOf(const std::vector<uint8_t>& chosenGroups) const;
};

class Explored {
 public:
  explicit Explored(Work& work);

  // From now on, proposals are from the first so many members.
  void widenTo(int memberCount);

  // No proposal holds the conflict, or any of the region.
  void exclude(const Members& conflict) { proposer_.addClause(droppingOf(conflict)); }
  void exclude(const Region& region);
  // For demandsOn().
  void remember(Region region);
  void addConflict(const Members& conflict);

  // It holds until there are more members.
  void addCorrection(const Members& correction);
  // Treats these members as a correction until resume().
  void postpone(const Members& dropped);
  // False if nothing was postponed.
  bool resume();

  // Unsatisfiable if all is known.
  Task<Outcome> propose(int64_t budget) { return proposer_.solve({}, budget); }
  // A largest set of members that holds no known conflict and meets every known correction. Either it holds a
  // new conflict, or the others are a new minimal correction.
  Members proposal() const;

  // A conflict of `region` is new exactly if it meets each of these sets of its groups.
  std::vector<Members> demandsOn(const Region& region) const;

 private:
  struct Known {
    Region region;
    Members members;
  };

  Lits droppingOf(const Members& members) const;
  std::vector<bool> marksOf(const Members& members) const;
  void requireOneOf(const Members& members, Lit escape);
  void renew(Lit& escape);

  Work& work_;
  Solver proposer_;
  Lits dropped_;  // by member
  Lit widened_;   // the escape from the corrections
  Lit resumed_;   // and that from what is postponed
  bool anyPostponed_ = false;
  std::vector<Known> known_;
};

}  // namespace circlet
