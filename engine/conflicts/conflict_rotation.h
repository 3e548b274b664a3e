// Model rotation for conflicts: from one member that a conflict needs to more, with no SAT call.
//
// A member is needed if some assignment breaks its constraints and no others. Flip a variable of one of
// these. If all that is broken then belongs to one member again, that member is needed too.
#pragma once

#include "accelerations/flip_state.h"
#include "sat/solver.h"

namespace circlet {

// Of a variable. The last three are members.
enum class Fate : uint8_t { Free, Held, Open, Needed, Dropped };

class ConflictRotation {
 public:
  // The problem must suit a FlipState.
  ConflictRotation(const Circumscription& problem, Work& work)
      : problem_(problem), work_(work), state_(problem, work) {}

  // The solver's model keeps all but `member` and those that are dropped. Gives the open members that turn
  // out to be needed, and changes their fates.
  Task<std::vector<Var>> spread(const Solver& solver, Var member, std::vector<Fate>& fates);

 private:
  struct Visit {
    Lit flip;
    std::vector<int> broken;
    int next = 0;  // among the literals of the first broken constraint
  };

  void moveTo(const Solver& solver, const std::vector<Fate>& fates);
  std::vector<Var> commonMembers(const std::vector<int>& constraints, const std::vector<Fate>& fates) const;

  const Circumscription& problem_;
  Work& work_;
  FlipState state_;
};

}  // namespace circlet
