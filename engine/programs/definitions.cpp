#include "programs/definitions.h"

#include <algorithm>

namespace circlet {

Lit Definitions::conjunction(Lits lits) {
  std::erase(lits, Lit());
  std::sort(lits.begin(), lits.end());
  lits.erase(std::unique(lits.begin(), lits.end()), lits.end());
  if (lits.size() < 2) return lits.empty() ? Lit() : lits[0];
  std::vector<int32_t> key;
  for (const Lit lit : lits) key.push_back(lit.index());
  const auto [entry, isNew] = conjunctions_.try_emplace(std::move(key));
  if (!isNew) return entry->second;
  entry->second = addGate({lits}, sizeOf(lits));
  for (const Lit lit : lits) problem_.constraints.addClause({~entry->second, lit});
  return entry->second;
}

Lit Definitions::sum(const Program::Body& body) {
  const Weight bound = body.bound.value();
  if (bound <= 0) return {};
  const Lit holds = addGate(body, bound);
  problem_.constraints.add({body.lits, bound, ~holds, kNoStatement, body.weights});
  return holds;
}

// Its head is true if the body holds. The other direction is the caller's.
Lit Definitions::addGate(const Program::Body& body, Weight bound) {
  Loops::Gate& gate = gates_.emplace_back(Loops::Gate{problem_.addVariable(Role::Hidden), bound, {}});
  for (int index = 0; index < sizeOf(body.lits); ++index)
    gate.inputs.push_back({body.lits[index], body.bound ? body.weights[index] : 1});
  deny(body, Lit::of(gate.head), kNoStatement);
  return Lit::of(gate.head);
}

Var Definitions::disjunction(const Lits& lits) {
  const Lit holds = Lit::of(problem_.addVariable(Role::Hidden));
  if (std::find(lits.begin(), lits.end(), Lit()) != lits.end()) {
    problem_.constraints.addClause({holds});
  } else {
    for (const Lit lit : lits) problem_.constraints.addClause({~lit, holds});
    problem_.constraints.add({lits, 1, ~holds});
  }
  return holds.var();
}

void Definitions::deny(const Program::Body& body, Lit escape, int statement) {
  const Lits failures = negated(body.lits);
  Constraint shortfall{failures, 1, escape, statement, body.weights};
  if (body.bound) shortfall.bound = shortfall.totalWeight() - *body.bound + 1;
  problem_.constraints.add(shortfall);
}

}  // namespace circlet
