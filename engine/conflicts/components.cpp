#include "conflicts/components.h"

#include <algorithm>
#include <cassert>
#include <map>

#include "conflicts/checker.h"
#include "logic/partition.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int kNoComponent = -1;

struct Component {
  Members members;
  std::vector<int> constraints;
};

struct Division {
  std::vector<Component> components;
  std::vector<int> componentOf;  // by variable
  std::vector<Members> stated;   // within no component
};

bool statesConflict(const Part& whole, const Constraint& constraint) {
  return constraint.isClause() && std::all_of(constraint.lits.begin(), constraint.lits.end(),
                                              [&](Lit lit) { return whole.isMember(lit); });
}

Division divide(const Part& whole) {
  const Circumscription& problem = whole.problem;
  Partition partition(problem.variableCount);
  for (const Constraint constraint : problem.theory) {
    assert(!constraint.lits.empty());
    if (statesConflict(whole, constraint)) continue;
    for (const Lit lit : constraint.lits) partition.join(constraint.lits[0].var(), lit.var());
    if (constraint.escape.exists()) partition.join(constraint.lits[0].var(), constraint.escape.var());
  }
  Division division{.componentOf = std::vector<int>(problem.variableCount, kNoComponent)};
  std::vector<int>& componentOf = division.componentOf;
  for (Var var = whole.memberCount(); var < problem.variableCount; ++var) {
    int& component = componentOf[partition.partOf(var)];
    if (component != kNoComponent) continue;
    component = sizeOf(division.components);
    division.components.emplace_back();
  }
  for (Var var = 0; var < problem.variableCount; ++var) {
    componentOf[var] = componentOf[partition.partOf(var)];
    if (var < whole.memberCount() && componentOf[var] != kNoComponent)
      division.components[componentOf[var]].members.push_back(var);
  }
  for (int index = 0; index < problem.theory.size(); ++index) {
    const LitSpan lits = problem.theory[index].lits;
    const int component = componentOf[lits[0].var()];
    const auto isWithin = [&](Lit lit) { return componentOf[lit.var()] == component; };
    if (component != kNoComponent && std::all_of(lits.begin(), lits.end(), isWithin)) {
      division.components[component].constraints.push_back(index);
    } else {
      division.stated.push_back(membersIn(lits));
    }
  }
  return division;
}

// Each set that is kept is filed under the member that has the fewest so far.
Task<std::vector<Members>> minimalAmong(std::vector<Members> sets, int memberCount, Work& work) {
  stableSort(sets.begin(), sets.end(), [](const Members& a, const Members& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
  std::vector<Members> minimal;
  std::vector<std::vector<int>> filed(memberCount);
  for (Members& set : sets) {
    bool holdsSmaller = false;
    for (const int member : set) {
      for (const int index : filed[member]) {
        const Members& other = minimal[index];
        if (holdsSmaller || other.size() == set.size()) break;
        holdsSmaller = std::includes(set.begin(), set.end(), other.begin(), other.end());
        work.charge(2);
      }
    }
    work.charge(30);
    co_await work.pause();
    if (holdsSmaller) continue;
    const auto hasFewer = [&](int a, int b) { return filed[a].size() < filed[b].size(); };
    filed[*std::min_element(set.begin(), set.end(), hasFewer)].push_back(sizeOf(minimal));
    minimal.push_back(std::move(set));
  }
  co_return minimal;
}

// Empties each stated conflict whose share of a component is a conflict already.
Task<> discardRefined(Division& division, const std::vector<Part>& parts, const Accelerations& enabled,
                      Work& work) {
  std::vector<std::map<Members, std::vector<int>>> owners(parts.size());  // by component and share
  for (int index = 0; index < sizeOf(division.stated); ++index) {
    std::map<int, Members> shares;
    for (const int member : division.stated[index]) {
      const int component = division.componentOf[member];
      if (component == kNoComponent) continue;
      const Members& members = division.components[component].members;
      const auto place = std::lower_bound(members.begin(), members.end(), member);
      shares[component].push_back(static_cast<int>(place - members.begin()));
    }
    for (const auto& [component, share] : shares) owners[component][share].push_back(index);
  }
  for (int component = 0; component < sizeOf(parts); ++component) {
    if (owners[component].empty()) continue;
    Checker checker(parts[component], enabled, work);
    co_await checker.load();
    for (const auto& owned : owners[component]) {
      const Outcome outcome = co_await checker.check(owned.first);
      if (outcome == Outcome::Satisfiable) continue;
      for (const int index : owned.second) division.stated[index].clear();
    }
  }
}

}  // namespace

Task<Components> componentsOf(const Part& whole, const Accelerations& enabled, Work& work) {
  Division division = divide(whole);
  Components result;
  PartMaker maker(whole.problem.variableCount);
  for (const Component& component : division.components) {
    for (const int member : component.members) maker.addMember(member, whole.origins[member]);
    for (const int index : component.constraints) maker.add(whole.problem.theory[index]);
    result.parts.push_back(maker.take());
    work.charge(100 + 10 * static_cast<int64_t>(component.constraints.size()));
    co_await work.pause();
  }
  division.stated = co_await minimalAmong(std::move(division.stated), whole.memberCount(), work);
  co_await discardRefined(division, result.parts, enabled, work);
  for (const Members& conflict : division.stated) {
    if (!conflict.empty()) result.stated.push_back(whole.originsOf(conflict));
  }
  std::erase_if(result.parts, [](const Part& part) { return part.memberCount() == 0; });
  stableSort(result.parts.begin(), result.parts.end(),
             [](const Part& a, const Part& b) { return a.problem.theory.size() < b.problem.theory.size(); });
  co_return result;
}

}  // namespace circlet
