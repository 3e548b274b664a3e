#include "logic/decisions.h"

#include <algorithm>
#include <cassert>

namespace circlet {

std::optional<Lits> literalsOf(const Decisions& decisions, const Problem& source,
                               const Circumscription& problem) {
  Lits lits;
  for (const Decision& decision : decisions) {
    Lit member;
    if (decision.atom >= 0) {
      const Var var = source.atoms.at(decision.atom).lit.var();
      assert(isMember(source.roles[var]));
      member = Lit::of(var, source.roles[var] == Role::Minimize);
    } else {
      const auto selector =
          std::partition_point(problem.selectors.begin(), problem.selectors.end(),
                               [&](Selector other) { return other.number < decision.softNumber; });
      if (selector != problem.selectors.end() && selector->number == decision.softNumber)
        member = selector->dropped;
    }
    if (member.exists()) lits.push_back(decision.included ? member : ~member);
    if (!member.exists() && decision.included) return std::nullopt;
  }
  return lits;
}

}  // namespace circlet
