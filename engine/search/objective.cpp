#include "search/objective.h"

#include <algorithm>
#include <cassert>

namespace circlet {

Objective::Objective(Solver& solver, const Circumscription& problem, const Ranking& ranking,
                     CoreAnalysis analysis)
    : solver_(solver), ranking_(ranking), analysis_(std::move(analysis)), tiers_(ranking.tierCount()) {
  for (const Lit member : problem.objective) {
    tiers_[ranking.tierOf(member)].members.push_back(member);
    enter(member, ranking.tierOf(member), ranking.weightOf(member));
  }
}

void Objective::assumeFalse() {
  std::erase_if(lits_, [&](Lit lit) { return weightLeft(lit) == 0; });
  solver_.assume(negated(lits_));
}

void Objective::relax(LitSpan core, int needed) {
  assert(needed >= 1 && needed <= sizeOf(core));
  int tier = 0;
  for (const Lit lit : core) tier = std::max(tier, tierOf(lit));
  Lits paying;
  std::copy_if(core.begin(), core.end(), std::back_inserter(paying),
               [&](Lit lit) { return tierOf(lit) == tier; });
  WeightSum cost = kBeyondAnyWeight;
  for (const Lit lit : paying) cost = std::min(cost, weightLeft(lit));
  assert(cost > 0 && "each member of a core is in O");
  assert((needed == 1 || paying.size() == core.size()) && "only one of the others need be true");

  for (const Lit lit : paying) {
    weightsLeft_[lit.var()] -= cost;
    const Fresh* const taken = freshAtom(lit);
    if (taken == nullptr || taken->index == cores_[taken->core].freshCount ||
        taken->index < cores_[taken->core].lastMade)
      continue;
    cores_[taken->core].untaken = 0;
    addFresh({taken->core, taken->index + 1});
  }

  // The theory implies this clause, but the solver would have to prove it again.
  solver_.addClause(core);
  const int freshCount = sizeOf(paying) - 1;
  cores_.push_back({0, freshCount, tier, cost});
  if (analysis_) {
    assert(needed == 1);
    rewrite(std::move(paying));
  } else if (freshCount >= needed) {
    cores_.back().counter = solver_.addCounter(paying);
    addFresh({sizeOf(cores_) - 1, needed});
    additions_.atoms += freshCount;
    additions_.constraints += freshCount;
  }
  tiers_[tier].bound += needed * cost;
  cores_.back().restarted = restartAfter(tier);
}

void Objective::restart() {
  restartAfter(-1);
  for (RelaxedCore& core : cores_) core.last = {};
}

void Objective::spellOut(WeightSum slack) {
  for (int index = 0; index < sizeOf(cores_); ++index) {
    const RelaxedCore& core = cores_[index];
    // A y is true only with all below it, and those above the latest that a core took have their whole
    // weight.
    while (core.tier == 0 && core.last.exists() && core.lastMade < core.freshCount &&
           core.untaken * core.cost <= slack)
      addFresh({index, core.lastMade + 1});
  }
}

Cost Objective::leastCost() const {
  Cost cost(ranking_.levelOfTier(sizeOf(tiers_)));
  for (int tier = 0; tier < sizeOf(tiers_); ++tier) {
    if (!ranking_.breaksTies(tier)) cost[ranking_.levelOfTier(tier)] = lowerBound(tier);
    // With one more member that weighs nothing, a model may cost less at the later levels.
    if (ranking_.breaksTies(tier) && lowerBound(tier) < sizeOf(tiers_[tier].members)) break;
  }
  return cost;
}

bool Objective::isAtBound(LitSpan members) const {
  std::vector<WeightSum> sums(tiers_.size());
  for (const Lit member : members) sums[ranking_.tierOf(member)] += ranking_.weightOf(member);
  return std::equal(sums.begin(), sums.end(), tiers_.begin(),
                    [](WeightSum sum, const Tier& tier) { return sum == tier.bound; });
}

void Objective::enter(Lit lit, int tier, WeightSum weight) {
  if (lit.var() >= sizeOf(tierOf_)) {
    tierOf_.resize(lit.var() + 1);
    weightsLeft_.resize(lit.var() + 1);
  }
  tierOf_[lit.var()] = tier;
  weightsLeft_[lit.var()] = weight;
  lits_.push_back(lit);
}

void Objective::addFresh(Fresh fresh) {
  const Lit y = Lit::of(solver_.addVariable());
  RelaxedCore& core = cores_[fresh.core];
  solver_.addLimit(core.counter, fresh.index, y);
  if (core.last.exists()) solver_.addClause(Lits{~y, core.last});
  core.last = y;
  ++core.untaken;
  enterFresh(y, fresh);
}

void Objective::rewrite(Lits core) {
  std::sort(core.begin(), core.end());
  analysis_(core, rewriting_.emplace(solver_));
  for (const Rewriting::Meaning& meaning : rewriting_->meanings()) {
    if (meaning.joinsObjective) enterFresh(meaning.atom, {sizeOf(cores_) - 1, cores_.back().lastMade + 1});
  }
  assert(cores_.back().lastMade == cores_.back().freshCount);
  additions_.atoms += sizeOf(rewriting_->meanings());
  additions_.constraints += rewriting_->constraints().size();
}

void Objective::enterFresh(Lit y, Fresh fresh) {
  RelaxedCore& core = cores_[fresh.core];
  core.lastMade = fresh.index;
  fresh_.emplace(y.var(), fresh);
  tiers_[core.tier].fresh.push_back(y);
  enter(y, core.tier, core.cost);
}

// True if there was anything to undo.
bool Objective::restartAfter(int tier) {
  if (std::exchange(raisedTiers_, tier + 1) <= tier + 1) return false;
  std::erase_if(lits_, [&](Lit lit) { return tierOf(lit) > tier; });
  for (Tier& next : std::span(tiers_).subspan(tier + 1)) {
    // A y is only ever assumed false, so making it true switches its constraints off.
    for (const Lit y : std::exchange(next.fresh, {})) {
      weightsLeft_[y.var()] = 0;
      solver_.addClause(Lits{y});
    }
    for (const Lit member : next.members) enter(member, ranking_.tierOf(member), ranking_.weightOf(member));
    next.bound = 0;
  }
  return true;
}

}  // namespace circlet
