#include "conflicts/bounded_search.h"

#include "logic/capacity.h"
#include "work/shares.h"

namespace circlet {
Task<> BoundedSearch::load() {
  const Lits& dropped = part_.problem.objective;
  co_await grower_.load(part_.problem);
  // A correction need not be minimal to be of use, and any is much easier to find.
  grower_.branchFirstOn(
      negated(dropped), {},
      shares::kPatienceOfCorrections * (shares::kLeastSizeForPatience + part_.problem.theory.size()));
  for (int member = 0; member < part_.memberCount(); ++member) proposer_.addVariable();
  proposer_.branchFirstOn(dropped);
}

void BoundedSearch::limitSize(int size) {
  if (size >= size_) return;
  size_ = size;
  std::vector<WeightSum> weights;
  for (const Members& twins : part_.origins) weights.push_back(sizeOf(twins));
  ConstraintList limit;
  addCapacity(limit, negated(part_.problem.objective), weights, size);
  for (const Constraint constraint : limit) proposer_.add(constraint);
}

Task<std::optional<Members>> BoundedSearch::next() {
  for (;;) {
    const Outcome outcome = co_await proposer_.solve();
    if (outcome == Outcome::Unsatisfiable) co_return std::nullopt;
    Members proposal = part_.everyMember();
    std::erase_if(proposal, [&](int member) { return proposer_.holds(Lit::of(member)); });
    const bool corrected = co_await findCorrections(proposal);
    if (corrected) continue;
    proposer_.addClause(negated(keeping(proposal)));
    co_return proposal;
  }
}

// Corrections that share no member raise the least size by one each, so it finds as many as it can. False if
// there is none beside `kept`.
Task<bool> BoundedSearch::findCorrections(Members kept) {
  for (bool found = false;; found = true) {
    grower_.assume(keeping(kept));
    const Outcome outcome = co_await grower_.solve();
    if (outcome == Outcome::Unsatisfiable) co_return found;
    Members correction = part_.everyMember();
    std::erase_if(correction, [&](int member) { return !grower_.holds(Lit::of(member)); });
    proposer_.addClause(keeping(correction));
    if (correction.empty()) co_return true;
    kept = united(kept, correction);
  }
}

}  // namespace circlet
