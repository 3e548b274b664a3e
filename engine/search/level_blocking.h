// With priorities, a model also beats some that do not contain it: those that agree with it on R and the
// first levels, and have more at the next. So for each level but the last, a model that has a found one's R
// and all its members down to that level may have no further member there.
//
// Given those members, "no further one" is a limit on the level's count. That makes one clause for each
// level. Where these would repeat a long list of members, an auxiliary variable stands for it.
#pragma once

#include <map>
#include <set>

#include "sat/solver.h"

namespace circlet {

class LevelBlocking {
 public:
  LevelBlocking(Solver& solver, const Circumscription& problem);

  // `set` is a model's members with its values of R.
  void block(LitSpan set);
  int clauseCount() const { return sizeOf(added_); }

 private:
  struct Level {
    Lits members;
    int counter = -1;
    std::map<int, Lit> moreThan;
  };

  Lit moreThan(Level& level, int count);
  Lit abbreviate(const Lits& clause);

  Solver& solver_;
  const Circumscription& problem_;
  std::vector<Level> levels_;  // all but the last
  std::vector<bool> isFixed_;  // by variable
  std::set<Lits, LexicallyLess> added_;
  std::map<Lits, Lit, LexicallyLess> abbreviations_;
};

}  // namespace circlet
