// Shrinks a core until it is minimal, by deletion with clause-set refinement and model rotation (Belov, Lynce
// and Marques-Silva, "Towards efficient MUS extraction", 2012).
#pragma once

#include "conflicts/conflict_rotation.h"

namespace circlet {

// A core has assumptions, each of which keeps a member of the problem's objective. No member may occur
// negated.
class CoreMinimiser {
 public:
  // The solver must have the problem.
  CoreMinimiser(const Circumscription& problem, Solver& solver, bool rotates, Work& work);

  // A minimal subset of `candidates` that cannot hold together with `background`, sorted; nothing if they all
  // can.
  Task<std::optional<Lits>> minimise(Lits candidates, LitSpan background);

  // These two are faster for telling the solver each verdict as a fact, so it is of no other use afterwards.
  // All members together must conflict.
  Task<Lits> minimiseAll();
  // Those of a core that are in every core, as far as the budget shows.
  Task<Lits> commonAmong(Lits core, int64_t budget);

 private:
  void begin(LitSpan candidates, LitSpan background, bool forGood);
  Task<Outcome> check(const Lits& open, int64_t budget = Work::kUnlimited);
  Task<> deleteInTurn(Lits open);
  void dropUnblamed(Lits& open);
  Task<> noteNeeded(Lit kept, Lits& open);
  void settle(Lit kept, Fate fate);
  Lits thoseThatAre(Fate fate) const;

  const Circumscription& problem_;
  Solver& solver_;
  bool rotates_;
  Work& work_;
  std::optional<ConflictRotation> rotation_;
  std::vector<Fate> fates_;  // by variable
  Lits assumed_;             // the background, and the needed members that are no facts
  bool forGood_ = false;
};

}  // namespace circlet
