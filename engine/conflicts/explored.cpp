#include "conflicts/explored.h"

#include <algorithm>

namespace circlet {
namespace {

bool allMarked(const Members& members, const std::vector<bool>& marks) {
  return std::all_of(members.begin(), members.end(), [&](int member) { return marks[member]; });
}

bool hasConflictAmong(const Region& region, const std::vector<bool>& marks) {
  const auto isWhole = [&](int group) { return allMarked(region.groups[group], marks); };
  return std::all_of(region.corrections.begin(), region.corrections.end(), [&](const Members& correction) {
    return std::any_of(correction.begin(), correction.end(), isWhole);
  });
}

}  // namespace

Members Region::members() const {
  std::vector<uint8_t> used(groups.size());
  for (const Members& correction : corrections) {
    for (const int group : correction) used[group] = 1;
  }
  return membersOf(used);
}

Members Region::membersOf(const std::vector<uint8_t>& chosenGroups) const {
  Members result;
  for (int group = 0; group < sizeOf(groups); ++group) {
    if (chosenGroups[group] != 0) result.insert(result.end(), groups[group].begin(), groups[group].end());
  }
  std::sort(result.begin(), result.end());
  return result;
}

Explored::Explored(Work& work)
    : work_(work),
      proposer_(work),
      widened_(Lit::of(proposer_.addVariable())),
      resumed_(Lit::of(proposer_.addVariable())) {}

void Explored::widenTo(int memberCount) {
  while (sizeOf(dropped_) < memberCount) dropped_.push_back(Lit::of(proposer_.addVariable()));
  proposer_.branchFirstOn(negated(dropped_));
  renew(widened_);
  resume();
}

// Members that are in many corrections are best kept: without them a proposal is likely to be satisfiable.
void Explored::addCorrection(const Members& correction) {
  requireOneOf(correction, widened_);
  proposer_.branchSoonerOn(droppingOf(correction));
}

void Explored::postpone(const Members& dropped) {
  requireOneOf(dropped, resumed_);
  anyPostponed_ = true;
}

bool Explored::resume() {
  if (anyPostponed_) renew(resumed_);
  return std::exchange(anyPostponed_, false);
}

void Explored::renew(Lit& escape) {
  proposer_.release(std::exchange(escape, Lit::of(proposer_.addVariable())));
  proposer_.assume(Lits{~widened_, ~resumed_});
}

void Explored::addConflict(const Members& conflict) {
  exclude(conflict);
  known_.push_back({{{conflict}, {{0}}}, conflict});
}

void Explored::remember(Region region) {
  Members members = region.members();
  const std::vector<bool> inside = marksOf(members);
  std::erase_if(known_, [&](const Known& known) { return allMarked(known.members, inside); });
  work_.charge(2 * static_cast<int64_t>(known_.size()));
  known_.push_back({std::move(region), std::move(members)});
}

// A set holds no conflict of the region exactly if it drops all of one of the corrections.
void Explored::exclude(const Region& region) {
  Lits dropsGroup;
  for (const Members& group : region.groups) {
    Lits clause = droppingOf(group);
    if (group.size() > 1) {
      clause.push_back(~Lit::of(proposer_.addVariable()));
      proposer_.addClause(clause);
    }
    dropsGroup.push_back(Lit::of(clause.back().var()));
  }
  Lits dropsSome;
  for (const Members& correction : region.corrections) {
    dropsSome.push_back(correction.size() == 1 ? dropsGroup[correction[0]]
                                               : Lit::of(proposer_.addVariable()));
    for (const int group : correction) proposer_.addClause(Lits{~dropsSome.back(), dropsGroup[group]});
  }
  proposer_.addClause(dropsSome);
}

void Explored::requireOneOf(const Members& members, Lit escape) {
  Lits clause = negated(droppingOf(members));
  clause.push_back(escape);
  proposer_.addClause(clause);
}

Members Explored::proposal() const {
  Members kept;
  for (int member = 0; member < sizeOf(dropped_); ++member) {
    if (!proposer_.holds(dropped_[member])) kept.push_back(member);
  }
  return kept;
}

std::vector<Members> Explored::demandsOn(const Region& region) const {
  const std::vector<bool> inRegion = marksOf(region.members());
  std::vector<Members> demands;
  for (const Known& known : known_) {
    work_.charge(5);
    if (!hasConflictAmong(known.region, inRegion)) continue;
    const std::vector<bool> inKnown = marksOf(known.members);
    Members& outside = demands.emplace_back();
    for (int group = 0; group < sizeOf(region.groups); ++group) {
      if (!allMarked(region.groups[group], inKnown)) outside.push_back(group);
    }
  }
  return demands;
}

Lits Explored::droppingOf(const Members& members) const {
  Lits lits;
  for (const int member : members) lits.push_back(dropped_[member]);
  return lits;
}

std::vector<bool> Explored::marksOf(const Members& members) const {
  std::vector<bool> marks(dropped_.size());
  for (const int member : members) marks[member] = true;
  work_.charge(10 + sizeOf(members));
  return marks;
}

}  // namespace circlet
