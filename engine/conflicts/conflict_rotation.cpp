#include "conflicts/conflict_rotation.h"

#include <algorithm>
#include <cassert>

namespace circlet {

Task<std::vector<Var>> ConflictRotation::spread(const Solver& solver, Var member, std::vector<Fate>& fates) {
  moveTo(solver, fates);
  state_.flip(Lit::of(member));
  std::vector<Visit> path(1);
  state_.flip(~Lit::of(member), [&](int constraint) { path[0].broken.push_back(constraint); });
  std::vector<Var> needed;
  std::vector<int> broken;
  while (!path.empty()) {
    Visit& visit = path.back();
    assert(!visit.broken.empty());
    const LitSpan lits = problem_.theory[visit.broken[0]].lits;
    if (visit.next == sizeOf(lits)) {
      if (visit.flip.exists()) state_.flip(~visit.flip);
      path.pop_back();
      continue;
    }
    const Lit flip = lits[visit.next++];
    if (fates[flip.var()] != Fate::Free || state_.holds(flip)) continue;
    broken = visit.broken;
    state_.flip(flip, [&](int constraint) { broken.push_back(constraint); });
    std::erase_if(broken, [&](int constraint) { return !state_.broken(constraint); });
    const size_t before = needed.size();
    for (const int common : commonMembers(broken, fates)) {
      if (std::exchange(fates[common], Fate::Needed) == Fate::Open) needed.push_back(common);
    }
    if (needed.size() > before) {
      path.push_back({flip, broken});
    } else {
      state_.flip(~flip);
    }
    co_await work_.pause();
  }
  co_return needed;
}

void ConflictRotation::moveTo(const Solver& solver, const std::vector<Fate>& fates) {
  for (Var var = 0; var < problem_.variableCount; ++var) {
    const bool isMember = fates[var] >= Fate::Open;
    const Lit lit = Lit::of(var, isMember ? fates[var] == Fate::Dropped : solver.holds(Lit::of(var)));
    if (!state_.holds(lit)) state_.flip(lit);
  }
  work_.charge(problem_.variableCount / 2);
}

std::vector<Var> ConflictRotation::commonMembers(const std::vector<int>& constraints,
                                                 const std::vector<Fate>& fates) const {
  const auto isMember = [&](Lit lit) { return lit.exists() && fates[lit.var()] >= Fate::Open; };
  assert(!constraints.empty());
  const Constraint first = problem_.theory[constraints[0]];
  std::vector<Var> common;
  if (isMember(first.escape)) common.push_back(first.escape.var());
  for (const Lit lit : first.lits) {
    if (isMember(lit)) common.push_back(lit.var());
  }
  for (int index = 1; index < sizeOf(constraints) && !common.empty(); ++index) {
    const Constraint other = problem_.theory[constraints[index]];
    std::erase_if(common, [&](int member) {
      const Lit dropped = Lit::of(member);
      return other.escape != dropped &&
             std::find(other.lits.begin(), other.lits.end(), dropped) == other.lits.end();
    });
  }
  work_.charge(8 + sizeOf(constraints) + sizeOf(first.lits) / 2);
  return common;
}

}  // namespace circlet
