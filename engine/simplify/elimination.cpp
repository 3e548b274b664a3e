#include "simplify/elimination.h"

#include <algorithm>

#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int kMostPairs = 400;
constexpr int kLongestResolvent = 32;
constexpr int kMostGrowth = 2;
constexpr int kPairsOfAGroup = 7;
constexpr int kMostSubsumptionCandidates = 100;

int64_t pairCount(const ClauseDatabase& clauses, Var var) {
  return static_cast<int64_t>(clauses.countWith(Lit::of(var))) * clauses.countWith(~Lit::of(var));
}

// Appends the resolvent of the marked clause and `partner`. False, with nothing appended, for a tautology.
bool appendResolvent(const ClauseDatabase& clauses, LitSpan marked, LitSpan partner, Lit pivot, Lits& out) {
  const auto clashes = [&](Lit lit) { return lit != ~pivot && clauses.marked(~lit); };
  if (std::any_of(partner.begin(), partner.end(), clashes)) return false;
  for (const Lit lit : marked) {
    if (lit != pivot) out.push_back(lit);
  }
  for (const Lit lit : partner) {
    if (lit != ~pivot && !clauses.marked(lit)) out.push_back(lit);
  }
  return true;
}

// Many clauses of two literals may say "no two of these", which can be counted only while they stay short.
bool wouldHideGroup(ClauseDatabase& clauses, Lit lit) {
  const auto isPair = [&](int clause) { return clauses[clause].size() <= 2; };
  const std::vector<int>& with = clauses.clausesWith(lit);
  const std::vector<int>& against = clauses.clausesWith(~lit);
  return std::count_if(with.begin(), with.end(), isPair) >= kPairsOfAGroup &&
         !std::all_of(against.begin(), against.end(), isPair);
}

class Eliminator {
 public:
  explicit Eliminator(ClauseDatabase& clauses) : clauses_(clauses) {}

  void tryToEliminate(Var var) {
    const Lit pivot = Lit::of(var);
    if (pairCount(clauses_, var) > kMostPairs || wouldHideGroup(clauses_, pivot) ||
        wouldHideGroup(clauses_, ~pivot) || !collectResolvents(pivot))
      return;
    for (const Lit side : {pivot, ~pivot}) {
      for (const int clause : clauses_.clausesWith(side)) clauses_.remove(clause);
    }
    int begin = 0;
    for (const int end : ends_) {
      const int added = clauses_.add(LitSpan(resolvents_).subspan(begin, end - begin));
      removeSubsumedBy(added);
      begin = end;
    }
  }

 private:
  bool collectResolvents(Lit pivot) {
    resolvents_.clear();
    ends_.clear();
    const int mostResolvents = clauses_.countWith(pivot) + clauses_.countWith(~pivot) + kMostGrowth;
    for (const int clause : clauses_.clausesWith(pivot)) {
      if (sizeOf(clauses_[clause]) > kLongestResolvent) return false;
      clauses_.mark(clauses_[clause]);
      for (const int partner : clauses_.clausesWith(~pivot)) {
        if (sizeOf(clauses_[partner]) > kLongestResolvent) return false;
        clauses_.work().charge(4);
        const int before = sizeOf(resolvents_);
        if (!appendResolvent(clauses_, clauses_[clause], clauses_[partner], pivot, resolvents_)) continue;
        ends_.push_back(sizeOf(resolvents_));
        if (sizeOf(ends_) > mostResolvents || sizeOf(resolvents_) - before > kLongestResolvent) return false;
      }
    }
    return true;
  }

  void removeSubsumedBy(int clause) {
    const LitSpan lits = clauses_[clause];
    if (lits.empty()) return;
    const Lit rarest = *std::min_element(lits.begin(), lits.end(), [&](Lit a, Lit b) {
      return clauses_.countWith(a) < clauses_.countWith(b);
    });
    if (clauses_.countWith(rarest) > kMostSubsumptionCandidates) return;
    clauses_.mark(lits);
    for (const int other : clauses_.clausesWith(rarest)) {
      const LitSpan longer = clauses_[other];
      if (other == clause || longer.size() < lits.size() || sizeOf(longer) > kLongestResolvent) continue;
      clauses_.work().charge(2);
      const auto shared =
          std::count_if(longer.begin(), longer.end(), [&](Lit lit) { return clauses_.marked(lit); });
      if (shared == sizeOf(lits)) clauses_.remove(other);
    }
  }

  ClauseDatabase& clauses_;
  Lits resolvents_;
  std::vector<int> ends_;
};

}  // namespace

Task<> eliminateVariables(ClauseDatabase& clauses, int64_t since) {
  std::vector<std::pair<int64_t, Var>> candidates;
  for (Var var = 0; var < clauses.variableCount(); ++var) {
    if (clauses.frozen(var) || !clauses.changedSince(var, since)) continue;
    if (clauses.countWith(Lit::of(var)) + clauses.countWith(~Lit::of(var)) == 0) continue;
    candidates.emplace_back(pairCount(clauses, var), var);
  }
  stableSort(candidates.begin(), candidates.end());
  Eliminator eliminator(clauses);
  for (const auto& candidate : candidates) {
    eliminator.tryToEliminate(candidate.second);
    co_await clauses.work().pause();
  }
}

}  // namespace circlet
