// The set O of Algorithm 1, and lines 8 to 10, which replace a core by fresh y atoms (the rule called ONE).
//
// For a core {x0, …, xn}, yi is forced true when more than i of the x atoms are. As yi implies y(i-1),
// assuming the lowest remaining y false stands for all of them. So only that one exists, and the next is made
// when a core takes it.
//
// A core costs the weight of its lightest member. That much moves from each member to the bound and to the y
// atoms, and a member stays in O while it has weight left.
//
// Only a core's members of its last tier pay. The others say that the earlier tiers are at their bounds. What
// is known of a tier holds only while those bounds stand, so the tiers after a rising bound start afresh.
//
// Another analysis can take the place of ONE. It makes all its atoms at once.
#pragma once

#include <unordered_map>

#include "logic/ranking.h"
#include "search/core_analysis.h"
#include "search/effort.h"

namespace circlet {

class Objective {
 public:
  // Which y a variable is: `index` is its i, and `core` counts the relaxed cores from 0.
  struct Fresh {
    int core;
    int index;
  };

  struct RelaxedCore {
    int counter;
    int freshCount;
    int tier;
    WeightSum cost;
    Lit last = {};           // its latest y
    int lastMade = 0;        // the index of that
    int untaken = 0;         // how many of its y atoms no core has had
    bool restarted = false;  // whether it undid cores of later tiers
  };

  Objective(Solver& solver, const Circumscription& problem, const Ranking& ranking,
            CoreAnalysis analysis = {});

  // Has the solver assume that all of O is false.
  void assumeFalse();

  // `core` holds members of O of which at least `needed` are true in every model.
  void relax(LitSpan core, int needed = 1);

  // Undoes all cores.
  void restart();

  // Makes the y atoms that a model within `slack` of the first tier's bound could need. Such a model then
  // weighs the bound, and what its true members of O have left.
  void spellOut(WeightSum slack);

  // No model that is left has less in this tier, unless it has more in an earlier one.
  WeightSum lowerBound(int tier = 0) const { return tiers_[tier].bound; }
  // No model that is left costs less.
  Cost leastCost() const;
  bool isAtBound(LitSpan members) const;

  // As of the latest assumeFalse().
  const Lits& lits() const { return lits_; }
  WeightSum weightLeft(Lit lit) const { return weightsLeft_[lit.var()]; }
  int tierOf(Lit lit) const { return tierOf_[lit.var()]; }
  // Less for a member that matters more: one of an earlier tier, or else with more weight left.
  std::pair<int, WeightSum> placeOf(Lit lit) const { return {tierOf(lit), -weightLeft(lit)}; }
  const std::vector<RelaxedCore>& cores() const { return cores_; }

  // Of the latest core, if another analysis made it.
  const std::optional<Rewriting>& rewriting() const { return rewriting_; }
  // As the analysis is published, whether or not the solver has needed each y yet.
  Additions additions() const { return additions_; }

  const Fresh* freshAtom(Lit lit) const {
    const auto entry = fresh_.find(lit.var());
    return entry == fresh_.end() ? nullptr : &entry->second;
  }

 private:
  struct Tier {
    Lits members;
    Lits fresh;
    WeightSum bound = 0;
  };

  void enter(Lit lit, int tier, WeightSum weight);
  void addFresh(Fresh fresh);
  void rewrite(Lits core);
  void enterFresh(Lit y, Fresh fresh);
  bool restartAfter(int tier);

  Solver& solver_;
  const Ranking& ranking_;
  CoreAnalysis analysis_;
  std::optional<Rewriting> rewriting_;
  Additions additions_;
  Lits lits_;  // some may have no weight left, so that many cores can be taken out in one pass
  std::vector<WeightSum> weightsLeft_;  // by variable
  std::vector<int> tierOf_;             // by variable
  std::vector<Tier> tiers_;
  int raisedTiers_ = 0;  // the others, after them, have no core
  std::vector<RelaxedCore> cores_;
  std::unordered_map<Var, Fresh> fresh_;
};

}  // namespace circlet
