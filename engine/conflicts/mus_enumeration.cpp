#include "conflicts/mus_enumeration.h"

#include <algorithm>

#include "conflicts/minimal_core.h"
#include "simplify/simplifier.h"

namespace circlet {

MusEnumeration::MusEnumeration(const Problem& source, SearchOptions options)
    : options_(std::move(options)),
      problem_(circumscribe(source, options_.hardened)),
      results_(work_, options_.resultLimit, false),
      task_(run()) {
  problem_.objective.resize(problem_.selectors.size());
  problem_.fixed.clear();
  problem_.preferences = {};
}

Status MusEnumeration::advance(int64_t work) {
  work_.grant(work);
  if (!results_.full() && task_.advance()) return Status::Complete;
  return results_.full() ? Status::Limit : Status::Running;
}

Task<> MusEnumeration::run() {
  const Accelerations& enabled = options_.accelerations;
  const Simplifications simplifications{enabled.blockedClauses, enabled.elimination, enabled.twins};
  Twins twins;
  co_await simplify(problem_, {}, simplifications, twins, work_);
  Solver checker(work_);
  co_await checker.load(problem_);
  for (const Lit dropped : problem_.objective) checker.prefer(dropped);

  const Lits everyKept = negated(problem_.objective);
  const Circumscription selectorsAlone{.variableCount = problem_.variableCount,
                                       .objective = problem_.objective};
  Solver proposer(work_);
  co_await proposer.load(selectorsAlone);
  proposer.branchFirstOn(everyKept);

  for (;;) {
    const Outcome outcome = co_await proposer.solve();
    if (outcome == Outcome::Unsatisfiable) co_return;
    Lits proposal;
    Lits leftOut;
    for (const Lit kept : everyKept) (proposer.holds(kept) ? proposal : leftOut).push_back(kept);
    const std::optional<Lits> mus = co_await findMinimalCore(checker, std::move(proposal));
    if (mus) {
      proposer.addClause(negated(*mus));
      co_await report(*mus, twins);
    } else {
      proposer.addClause(leftOut);
    }
  }
}

// Twins stand or fall together, so a MUS has all of them.
Work::Pause MusEnumeration::report(LitSpan kept, const Twins& twins) {
  std::vector<int> numbers;
  for (const Lit first : kept) {
    Lit twin = ~first;
    do {
      numbers.push_back(problem_.selectors[twin.var() - problem_.selectors[0].dropped.var()].number);
      twin = twins.next(twin);
    } while (twin != ~first);
  }
  std::sort(numbers.begin(), numbers.end());
  if (sizeOf(numbers) <= options_.maxSize) return results_.add(sizeOf(numbers), false, numbers, {});
  skippedLarger_ = true;
  return work_.pause();
}

}  // namespace circlet
