// Exchanges of members that the solver has shown to work, for rotation to try on other models.
//
// Results tend to be products of independent choices. One choice may take hundreds of flips, or exchange
// several members at once, which no short repair finds. But the way from one of the solver's models to the
// next shows those flips, and they mostly work whatever the other choices are.
#pragma once

#include "accelerations/flip_state.h"

namespace circlet {

// Of making a literal true.
enum class Effect : uint8_t { Free, Costly, Saving, Fixed };

struct Swap {
  Lits flips;
  Lits ofMembers;           // those of the flips that gain or lose one, as many of each
  uint64_t hashChange = 0;  // of the set of members
  int misses = 0;           // in a row
};

class Swaps {
 public:
  Swaps(const Circumscription& problem, const std::vector<Effect>& effects, FlipState& state)
      : problem_(problem), effects_(effects), state_(state), byMember_(problem.variableCount) {}

  // Moves the state, a model with these members, some of the way to another model.
  void learn(LitSpan members, const Assignment& target);
  // Some of those that lose the member.
  std::vector<Swap>& losing(Var member) { return byMember_[member]; }

 private:
  Lits flipsToLose(Lit member, const Assignment& target);
  bool losesFreely(Lit member);
  int gainOf(LitSpan flips) const;
  void keep(Lits flips);

  const Circumscription& problem_;
  const std::vector<Effect>& effects_;  // by literal
  FlipState& state_;
  std::vector<std::vector<Swap>> byMember_;
};

}  // namespace circlet
