#include "abduction/explainer.h"

#include <cassert>

#include "work/shares.h"

namespace circlet {

Entailment::Entailment(const Problem& source, Work& work)
    : source_(source),
      theory_(circumscribe(source)),
      observed_(Lit::of(theory_.variableCount++)),
      solver_(work) {
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    if (isMember(source.roles[source.atoms[atom].lit.var()])) abducibles_.push_back(atom);
  }
  Lits failures(1, observed_);
  for (const Query& observation : source.observations) {
    theory_.theory.addClause({~observed_, observation.holds});
    failures.push_back(~observation.holds);
  }
  theory_.theory.add({.lits = failures});
}

Task<> Entailment::load() {
  co_await solver_.load(theory_);
  for (const Constraint definition : source_.queryDefinitions) solver_.add(definition);
  solver_.branchFirstOn(theory_.objective, {},
                        shares::kPatienceOfFinder * (shares::kLeastSizeForPatience + theory_.variableCount));
}

Task<bool> Entailment::allows(const Assumed& set, Lit also) {
  Lits assumptions(1, also);
  for (const int atom : set) assumptions.push_back(source_.atoms[atom].lit);
  solver_.assume(assumptions);
  const Outcome outcome = co_await solver_.solve();
  co_return outcome == Outcome::Satisfiable;
}

Task<bool> Entailment::explains(const Assumed& set) {
  const bool mayFail = co_await allows(set, ~observed_);
  if (mayFail) co_return false;
  co_return co_await allows(set, observed_);
}

Task<> Explainer::load() {
  co_await entailment_.load();
  co_await candidates_.load(entailment_.theory());
  candidates_.addClause(Lits(1, entailment_.observed()));
  for (const int atom : entailment_.abducibles()) {
    const Lit chosen = chosen_.emplace_back(Lit::of(candidates_.addVariable()));
    candidates_.addClause(Lits{~chosen, source_.atoms[atom].lit});
  }
  assumed_ = negated(chosen_);
}

void Explainer::relax(const Lits& core) {
  ++lowerBound_;
  candidates_.addClause(core);
  if (core.size() == 1) return;
  const int counter = candidates_.addCounter(core);
  for (int most = 1; most < sizeOf(core); ++most) {
    assumed_.push_back(~Lit::of(candidates_.addVariable()));
    candidates_.addLimit(counter, most, ~assumed_.back());
  }
}

Task<std::optional<Assumed>> Explainer::next(int maxSize) {
  const Assumed& abducibles = entailment_.abducibles();
  while (lowerBound_ <= maxSize) {
    candidates_.assume(assumed_);
    const Outcome outcome = co_await candidates_.solve();
    if (outcome == Outcome::Unsatisfiable) {
      if (candidates_.core().empty()) break;
      Lits core = assumed_;
      assumed_ = candidates_.keepBlamed(core);
      relax(negated(core));
      continue;
    }
    Assumed set;
    Lits clause;
    for (int index = 0; index < sizeOf(abducibles); ++index) {
      if (!candidates_.holds(chosen_[index])) continue;
      set.push_back(abducibles[index]);
      clause.push_back(~chosen_[index]);
    }
    assert(sizeOf(set) == lowerBound_);
    work_.charge(sizeOf(abducibles));
    const bool mayFail = co_await entailment_.allows(set, ~entailment_.observed());
    if (mayFail) clause.clear();
    for (int index = 0; mayFail && index < sizeOf(abducibles); ++index) {
      if (!entailment_.solver().holds(source_.atoms[abducibles[index]].lit)) clause.push_back(chosen_[index]);
    }
    candidates_.addClause(clause);
    if (!mayFail) co_return set;
  }
  co_return std::nullopt;
}

}  // namespace circlet
