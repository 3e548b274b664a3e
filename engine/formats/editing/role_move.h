// Some atoms that are to have another role, and what that leaves each atom with.
#pragma once

#include <optional>

#include "logic/atom_names.h"
#include "logic/problem.h"
#include "reading/symbols.h"

namespace circlet {

struct Standing {
  Role role;
  Weight weight;

  bool operator==(const Standing&) const = default;
};

// Atoms go by their index in Problem::atoms.
inline Standing standingOf(const Problem& problem, int atom) {
  const Var var = problem.atoms[atom].lit.var();
  return {problem.roles[var], static_cast<Weight>(problem.ofAtoms.weightOf(var))};
}

struct RoleMove {
  std::vector<bool> atoms;
  Role role;
  // Without it, an atom keeps its weight for as long as it is minimised or maximised.
  std::optional<Weight> weight = {};
  Weight weightOfNewMember = 1;

  Standing standingAfter(const Problem& problem, int atom) const {
    const Standing before = standingOf(problem, atom);
    if (!atoms[atom]) return before;
    return {role,
            isMember(role) ? weight.value_or(isMember(before.role) ? before.weight : weightOfNewMember) : 1};
  }
};

// The atoms of each predicate that has several with arguments, so that a pattern is worth writing.
inline std::vector<std::vector<int>> atomsByPredicate(const Problem& problem) {
  Symbols predicates;
  std::vector<std::vector<int>> groups;
  for (int atom = 0; atom < sizeOf(problem.atoms); ++atom) {
    if (!problem.atoms[atom].name.ends_with(')')) continue;
    const int group = predicates.intern(predicateOf(problem.atoms[atom].name));
    groups.resize(predicates.size());
    groups[group].push_back(atom);
  }
  std::erase_if(groups, [](const std::vector<int>& atoms) { return atoms.size() < 2; });
  return groups;
}

}  // namespace circlet
