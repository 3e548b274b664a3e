// Says whether members of a part conflict, and shrinks them to a minimal conflict.
#pragma once

#include "conflicts/conflict_rotation.h"

namespace circlet {

class Checker {
 public:
  Checker(const Part& part, const Accelerations& enabled, Work& work)
      : part_(part), enabled_(enabled), work_(work), solver_(work), fates_(part.memberCount(), Fate::Open) {}

  Task<> load();

  // Whether the members can all be kept. If not, core() has those that were blamed.
  Task<Outcome> check(const Members& members, int64_t budget = Work::kUnlimited);
  Members core() const { return membersIn(solver_.core()); }
  // A minimal subset of `members` that conflicts with `background`. All of them together must.
  Task<Members> shrink(const Members& members, const Members& background);
  // Members of `conflict` that are in every conflict, as far as the budget shows. It makes them hard, so the
  // checker is of no other use afterwards.
  Task<Members> commonAmong(Members conflict, int64_t budget);

 private:
  Task<Members> dropInTurn();
  Task<> noteNeeded(int member);
  void settle(const Members& members, Fate fate);
  Members membersThatAre(Fate fate) const;

  const Part& part_;
  const Accelerations& enabled_;
  Work& work_;
  Solver solver_;
  std::vector<Fate> fates_;
  std::optional<ConflictRotation> rotation_;
};

}  // namespace circlet
