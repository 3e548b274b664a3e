#include "simplify/twins.h"

#include <algorithm>

#include "logic/hash.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

struct Candidate {
  uint64_t hash;
  Lit lit;
  bool operator<(const Candidate& other) const {
    return hash != other.hash ? hash < other.hash : lit < other.lit;
  }
};

}  // namespace

void Twins::join(Lit kept, Lit twin) {
  const Lit afterKept = next(kept);
  next_[kept.var()] = next(twin);
  next_[twin.var()] = afterKept;
}

Lits Twins::ringOf(Lit first) const {
  Lits ring{first};
  for (Lit twin = next(first); twin != first; twin = next(twin)) ring.push_back(twin);
  return ring;
}

void Twins::narrow(LitSpan ring, LitSpan kept) {
  for (const Lit twin : ring) next_[twin.var()] = Lit();
  for (size_t index = 1; index < kept.size(); ++index) join(kept[index - 1], kept[index]);
}

Task<> Twins::merge(ClauseDatabase& clauses, Lits& objective, const Preferences& preferences) {
  const auto kindOf = [&](Lit lit) {
    return std::pair{preferences.weightOf(lit.var()), preferences.levelOf(lit.var())};
  };
  next_.resize(clauses.variableCount());
  std::vector<Candidate> candidates;
  for (const Lit lit : objective) {
    if (clauses.pinned(lit.var()) || clauses.countWith(lit) == 0 || clauses.countWith(~lit) > 0) continue;
    auto hash = static_cast<uint64_t>(kindOf(lit).first - 1) * 1021 + kindOf(lit).second;
    for (const int clause : clauses.clausesWith(lit)) hash += scramble(clause);
    candidates.push_back({hash, lit});
    clauses.work().charge(15 + clauses.countWith(lit) / 4);
    co_await clauses.work().pause();
  }
  stableSort(candidates.begin(), candidates.end());

  std::vector<bool> merged(clauses.variableCount());
  Lits twins;
  for (size_t first = 0, end = 0; first < candidates.size(); first = end) {
    const Lit kept = candidates[first].lit;
    twins.clear();
    for (end = first + 1; end < candidates.size() && candidates[end].hash == candidates[first].hash; ++end) {
      if (kindOf(candidates[end].lit) == kindOf(kept) &&
          clauses.clausesWith(candidates[end].lit) == clauses.clausesWith(kept))
        twins.push_back(candidates[end].lit);
    }
    if (twins.empty()) continue;
    clauses.removeEverywhere(twins);
    for (const Lit twin : twins) {
      join(kept, twin);
      merged[twin.var()] = true;
    }
    co_await clauses.work().pause();
  }
  std::erase_if(objective, [&](Lit lit) { return merged[lit.var()]; });
}

}  // namespace circlet
