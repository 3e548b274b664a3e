#include "formats/theory/roles.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace circlet {
namespace {

std::string roleWord(Role role) {
  if (role == Role::Minimize) return "minimised";
  return role == Role::Vary ? "varying" : "fixed";
}

class RoleAssigner {
 public:
  RoleAssigner(const AtomTable& atoms, Reading& reading)
      : atoms_(atoms), reading_(reading), givenOnLine_(atoms.size()) {}

  void assign(Role defaultRole) {
    const Outline::RoleLine* restLine = nullptr;
    Outline::RoleEntry* rest = nullptr;
    for (Outline::RoleLine& line : reading_.outline.roleLines) {
      if (line.entries.empty()) reading_.diagnostics.warning(line.span, "this role line names no atom");
      for (Outline::RoleEntry& entry : line.entries) {
        if (reading_.diagnostics.full()) return;
        if (entry.text != "*") {
          give(entry, line.role);
        } else if (rest == nullptr) {
          rest = &entry;
          restLine = &line;
        } else if (restLine->role != line.role) {
          reading_.diagnostics.error(
              entry.span, "line " + std::to_string(rest->span.begin.line) + " already gives \"*\" a role");
        }
      }
    }
    for (int atom = 0; atom < atoms_.size(); ++atom) {
      if (givenOnLine_[atom] != 0) continue;
      reading_.problem.roles[atoms_[atom].var] = rest != nullptr ? restLine->role : defaultRole;
      if (rest != nullptr) rest->atoms.push_back(atom);
      if (rest == nullptr && defaultRole == Role::Fix)
        reading_.problem.fixedByDefault.push_back(atoms_[atom].var);
    }
  }

 private:
  void give(Outline::RoleEntry& entry, Role role) {
    if (entry.text.ends_with('*')) {
      // A repeated pattern adds nothing, and would make the work quadratic.
      if (!patterns_.insert(roleWord(role) + entry.text).second) return;
      entry.atoms = startingWith(std::string_view(entry.text).substr(0, entry.text.size() - 1));
      if (entry.atoms.empty())
        reading_.diagnostics.warning(entry.span, quote(entry.text) + " matches no atom");
    }
    for (const int atom : entry.atoms) {
      Role& current = reading_.problem.roles[atoms_[atom].var];
      if (givenOnLine_[atom] != 0 && current != role) {
        reading_.diagnostics.error(entry.span, quote(atoms_[atom].name) + " cannot be " + roleWord(role) +
                                                   ": line " + std::to_string(givenOnLine_[atom]) +
                                                   " makes it " + roleWord(current));
        return;
      }
      current = role;
      givenOnLine_[atom] = entry.span.begin.line;
    }
  }

  std::vector<int> startingWith(std::string_view prefix) {
    if (byName_.empty()) {
      byName_.resize(atoms_.size());
      std::iota(byName_.begin(), byName_.end(), 0);
      std::sort(byName_.begin(), byName_.end(),
                [&](int a, int b) { return atoms_[a].name < atoms_[b].name; });
    }
    const auto begin = std::partition_point(byName_.begin(), byName_.end(),
                                            [&](int atom) { return atoms_[atom].name < prefix; });
    const auto end = std::partition_point(begin, byName_.end(),
                                          [&](int atom) { return atoms_[atom].name.starts_with(prefix); });
    return {begin, end};
  }

  const AtomTable& atoms_;
  Reading& reading_;
  std::vector<int> givenOnLine_;
  std::vector<int> byName_;
  std::unordered_set<std::string> patterns_;
};

}  // namespace

void assignRoles(const AtomTable& atoms, Role defaultRole, Reading& reading) {
  RoleAssigner(atoms, reading).assign(defaultRole);
}

}  // namespace circlet
