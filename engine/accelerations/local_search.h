// Models at the lower bound by a random walk, where the solver is slow to find them: probSAT (Balint and
// Schöning, 2012), with a fixed seed.
//
// The walk keeps all members false, and flips other variables so that few constraints are broken. Whenever as
// many members as the bound allows would mend those, that is a model. As in rotation, it is minimal unless it
// contains a smaller result.
#pragma once

#include "accelerations/flip_state.h"
#include "search/search_context.h"
#include "sets/set_index.h"
#include "work/account.h"

namespace circlet {

class LocalSearch {
 public:
  // Where rotation suits too.
  static bool suits(const SearchContext& context);

  explicit LocalSearch(const SearchContext& context);

  // Walks on for a short while. Gives a new minimal model, or null. The index must be ready for that size.
  const MinimalModel* find(int size, SetIndex& index, Account& account);

 private:
  uint32_t below(uint32_t limit) {
    return static_cast<uint32_t>(scramble(static_cast<int32_t>(++draws_)) >> 32) % limit;
  }
  void step();
  void flip(Lit lit);
  bool tryMembers(int size, SetIndex& index);

  const SearchContext& context_;
  const Circumscription& problem_;
  FlipState state_;
  std::vector<bool> isMember_;  // by literal
  std::vector<int> broken_;
  std::vector<std::pair<uint32_t, Lit>> choices_;  // each with the sum of the odds so far
  MinimalModel model_;
  Lits key_;
  uint32_t draws_ = 0;
};

}  // namespace circlet
