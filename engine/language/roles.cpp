#include "language/roles.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

#include "logic/atom_names.h"
#include "reading/cursor.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

// A few passes over the atoms cost less than sorting them.
constexpr size_t kMostPasses = 16;

std::string roleWord(Role role) {
  if (role == Role::Minimize) return "minimised";
  if (role == Role::Maximize) return "maximised";
  if (role == Role::Hidden) return "hidden";
  return role == Role::Vary ? "varying" : "fixed";
}

class RoleAssigner {
 public:
  RoleAssigner(const AtomTable& atoms, bool whole, Reading& reading)
      : atoms_(atoms), whole_(whole), reading_(reading), givenOnLine_(atoms.size()) {}

  void assign(Role defaultRole) {
    const Outline::RoleLine* restLine = nullptr;
    Outline::RoleEntry* rest = nullptr;
    for (Outline::RoleLine& line : reading_.outline.roleLines) {
      if (line.entries.empty()) reading_.diagnostics.warning(line.span, "this role line names no atom");
      for (Outline::RoleEntry& entry : line.entries) {
        if (reading_.diagnostics.full()) return;
        if (entry.text != "*") {
          // The other instances of a repeated line would say the same again.
          if (!give(entry, line.role)) break;
        } else if (rest == nullptr) {
          rest = &entry;
          restLine = &line;
        } else if (restLine->role != line.role || rest->weight != entry.weight) {
          reading_.diagnostics.error(entry.span, "line " + std::to_string(rest->span.begin.line) +
                                                     " already gives \"*\" a " +
                                                     (restLine->role != line.role ? "role" : "weight"));
        }
      }
    }
    for (int atom = 0; atom < atoms_.size(); ++atom) {
      if (givenOnLine_[atom] != 0) continue;
      reading_.problem.roles[atoms_[atom].var] = rest != nullptr ? restLine->role : defaultRole;
      if (rest != nullptr) {
        rest->atoms.push_back(atom);
        reading_.problem.ofAtoms.setWeight(atoms_[atom].var, rest->weight);
      } else if (defaultRole == Role::Fix) {
        reading_.problem.fixedByDefault.push_back(atoms_[atom].var);
      }
    }
  }

 private:
  bool give(Outline::RoleEntry& entry, Role role) {
    if (isPattern(entry.text)) {
      // A repeated pattern adds nothing, and would make the work quadratic.
      if (!patterns_.insert(std::to_string(entry.weight) + roleWord(role) + entry.text).second) return true;
      entry.atoms = startingWith(stemOf(entry.text));
      std::erase_if(entry.atoms, [&](int atom) { return !matches(entry.text, atoms_.name(atom)); });
      if (entry.atoms.empty() && whole_) warnOfNoMatch(entry);
    }
    for (const int atom : entry.atoms) {
      Role& current = reading_.problem.roles[atoms_[atom].var];
      if (givenOnLine_[atom] != 0 && current != role) {
        reading_.diagnostics.error(entry.span, quote(atoms_.name(atom)) + " cannot be " + roleWord(role) +
                                                   ": line " + std::to_string(givenOnLine_[atom]) +
                                                   " makes it " + roleWord(current));
        return false;
      }
      Preferences& preferences = reading_.problem.ofAtoms;
      if (const WeightSum weight = preferences.weightOf(atoms_[atom].var);
          givenOnLine_[atom] != 0 && weight != entry.weight) {
        const std::string line = "line " + std::to_string(givenOnLine_[atom]);
        reading_.diagnostics.error(
            entry.span,
            quote(atoms_.name(atom)) + (reading_.problem.hasProbabilities
                                            ? " has another probability on " + line
                                            : " cannot weigh " + std::to_string(entry.weight) + ": " + line +
                                                  " gives it the weight " + Decimal{weight}.text()));
        return false;
      }
      preferences.setWeight(atoms_[atom].var, entry.weight);
      current = role;
      givenOnLine_[atom] = entry.span.begin.line;
    }
    return true;
  }

  void warnOfNoMatch(const Outline::RoleEntry& entry) {
    const std::string message = quote(entry.text) + " matches no atom";
    const std::string_view predicate =
        std::string_view(entry.text).substr(0, entry.text.find_first_of("(*/"));
    for (int atom = 0; atom < atoms_.size() && patterns_.size() <= kMostPasses; ++atom) {
      const std::string meant(atoms_.name(atom).substr(0, predicate.size()));
      if (meant == predicate || !equalIgnoringCase(meant, predicate)) continue;
      Span name{entry.span.begin, entry.span.begin};
      for (Cursor cursor(predicate); !cursor.atEnd();
           name.end.column = name.begin.column + cursor.position().column - 1)
        cursor.advance();
      return reading_.diagnostics.warning(entry.span,
                                          message + "; case matters, so did you mean " + quote(meant) + "?",
                                          {{"Write " + meant, {{name, meant}}}});
    }
    reading_.diagnostics.warning(entry.span, message);
  }

  std::vector<int> startingWith(std::string_view prefix) {
    if (patterns_.size() <= kMostPasses) {
      std::vector<int> atoms;
      for (int atom = 0; atom < atoms_.size(); ++atom) {
        if (atoms_.name(atom).starts_with(prefix)) atoms.push_back(atom);
      }
      return atoms;
    }
    if (byName_.empty()) {
      byName_.resize(atoms_.size());
      std::iota(byName_.begin(), byName_.end(), 0);
      stableSort(byName_.begin(), byName_.end(),
                 [&](int a, int b) { return atoms_.name(a) < atoms_.name(b); });
    }
    const auto begin = std::partition_point(byName_.begin(), byName_.end(),
                                            [&](int atom) { return atoms_.name(atom) < prefix; });
    const auto end = std::partition_point(begin, byName_.end(),
                                          [&](int atom) { return atoms_.name(atom).starts_with(prefix); });
    return {begin, end};
  }

  const AtomTable& atoms_;
  bool whole_;
  Reading& reading_;
  std::vector<int> givenOnLine_;
  std::vector<int> byName_;
  std::unordered_set<std::string> patterns_;
};

}  // namespace

void assignRoles(const AtomTable& atoms, Role defaultRole, bool whole, Reading& reading) {
  RoleAssigner(atoms, whole, reading).assign(defaultRole);
}

}  // namespace circlet
