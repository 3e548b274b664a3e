#include "simplify/blocked_clauses.h"

#include <algorithm>

namespace circlet {
namespace {

// Keeps the work linear where a variable occurs everywhere.
constexpr int kMostPartners = 200;
constexpr int kLongestPartner = 1000;

bool isBlocked(ClauseDatabase& clauses, int clause, Lit pivot) {
  if (sizeOf(clauses[clause]) > kLongestPartner) return clauses.countWith(~pivot) == 0;
  clauses.mark(clauses[clause]);
  for (const int partner : clauses.clausesWith(~pivot)) {
    const LitSpan lits = clauses[partner];
    if (sizeOf(lits) > kLongestPartner) return false;
    clauses.work().charge(1 + sizeOf(lits) / 4);
    const auto clashes = [&](Lit lit) { return lit != ~pivot && clauses.marked(~lit); };
    if (std::none_of(lits.begin(), lits.end(), clashes)) return false;
  }
  return true;
}

}  // namespace

Task<> removeBlockedClauses(ClauseDatabase& clauses, int64_t since) {
  Lits pending;
  std::vector<bool> isPending(2 * static_cast<size_t>(clauses.variableCount()));
  const auto schedule = [&](Lit lit) {
    if (clauses.frozen(lit.var()) || isPending[lit.index()]) return;
    isPending[lit.index()] = true;
    pending.push_back(lit);
  };
  for (Var var = 0; var < clauses.variableCount(); ++var) {
    if (!clauses.changedSince(var, since)) continue;
    schedule(Lit::of(var));
    schedule(~Lit::of(var));
  }

  for (size_t next = 0; next < pending.size(); ++next) {
    const Lit pivot = pending[next];
    isPending[pivot.index()] = false;
    if (clauses.countWith(~pivot) > kMostPartners) continue;
    for (const int clause : clauses.clausesWith(pivot)) {
      if (!isBlocked(clauses, clause, pivot)) continue;
      clauses.remove(clause);
      for (const Lit lit : clauses[clause]) schedule(~lit);
    }
    co_await clauses.work().pause();
  }
}

}  // namespace circlet
