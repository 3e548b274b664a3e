#include "accelerations/swaps.h"

#include <algorithm>
#include <cassert>

#include "sets/set_index.h"

namespace circlet {
namespace {

constexpr int kMostSwapsOfAMember = 32;
constexpr int kLongestSwap = 1000;

}  // namespace

void Swaps::learn(LitSpan members, const Assignment& target) {
  const auto isToLose = [&](Lit member) { return state_.holds(member) && !target.holds(member); };
  const auto isFixed = [&](Lit flip) { return effects_[flip.index()] == Effect::Fixed; };
  for (const Lit member : members) {
    if (!isToLose(member)) continue;
    Lits flips = flipsToLose(member, target);
    int gain = gainOf(flips);
    for (const Lit other : members) {
      if (gain <= 0) break;
      if (!isToLose(other) || !losesFreely(other)) continue;
      flips.push_back(~other);
      --gain;
    }
    if (gain != 0 || sizeOf(flips) > kLongestSwap || std::any_of(flips.begin(), flips.end(), isFixed))
      continue;
    keep(negated(flips));
    keep(std::move(flips));
  }
}

// Mends each constraint that breaks as the target does, until the state is a model again.
Lits Swaps::flipsToLose(Lit member, const Assignment& target) {
  Lits flips;
  std::vector<int> broken;
  const auto flip = [&](Lit lit) {
    flips.push_back(lit);
    state_.flip(lit, [&](int constraint) { broken.push_back(constraint); });
  };
  for (flip(~member); !broken.empty();) {
    if (!state_.broken(broken.back())) {
      broken.pop_back();
      continue;
    }
    const Constraint constraint = problem_.theory[broken.back()];
    Lit mending = constraint.escape.exists() && target.holds(constraint.escape) ? constraint.escape : Lit();
    for (const Lit lit : constraint.lits) {
      const bool better = !mending.exists() || effects_[lit.index()] == Effect::Costly;
      if (better && target.holds(lit) && !state_.holds(lit)) mending = lit;
    }
    assert(mending.exists());
    flip(mending);
  }
  return flips;
}

// Drops the member if that breaks nothing.
bool Swaps::losesFreely(Lit member) {
  bool breaks = false;
  state_.flip(~member, [&](int /*constraint*/) { breaks = true; });
  if (breaks) state_.flip(member);
  return !breaks;
}

int Swaps::gainOf(LitSpan flips) const {
  int gain = 0;
  for (const Lit flip : flips) {
    if (effects_[flip.index()] == Effect::Costly) ++gain;
    if (effects_[flip.index()] == Effect::Saving) --gain;
  }
  return gain;
}

void Swaps::keep(Lits flips) {
  Swap swap{std::move(flips), {}};
  for (const Lit flip : swap.flips) {
    const Effect effect = effects_[flip.index()];
    if (effect == Effect::Free) continue;
    swap.ofMembers.push_back(flip);
    swap.hashChange += effect == Effect::Costly ? SetIndex::hashOf(flip) : -SetIndex::hashOf(~flip);
  }
  const auto loses = [&](Lit flip) { return effects_[flip.index()] == Effect::Saving; };
  std::vector<Swap>& swaps = losing(std::find_if(swap.ofMembers.begin(), swap.ofMembers.end(), loses)->var());
  std::erase_if(swaps, [&](const Swap& older) { return older.hashChange == swap.hashChange; });
  const auto missesLess = [](const Swap& a, const Swap& b) { return a.misses < b.misses; };
  if (sizeOf(swaps) == kMostSwapsOfAMember)
    swaps.erase(std::max_element(swaps.begin(), swaps.end(), missesLess));
  swaps.push_back(std::move(swap));
}

}  // namespace circlet
