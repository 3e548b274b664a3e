#include "explain/explanations.h"

#include "abduction/explainer.h"
#include "explain/lattice.h"

namespace circlet {
namespace {

ShownModel shownAs(const Assumed& set) { return {sizeOf(set), {}, set}; }

// In the model that the solver has.
std::vector<int> failingObservations(const Problem& source, const Solver& solver) {
  std::vector<int> statements;
  for (const Query& observation : source.observations) {
    if (!solver.holds(observation.holds)) statements.push_back(observation.statement);
  }
  return statements;
}

}  // namespace

Task<Verdict> judgeExplanation(const Problem& source, Guess guess, Work& work) {
  Entailment entailment(source, work);
  co_await entailment.load();
  Assumed set = entailment.abducibles();
  std::erase_if(
      set, [&](int atom) { return std::count(guess.trueAtoms.begin(), guess.trueAtoms.end(), atom) == 0; });
  Lits values;
  for (const int atom : set) values.push_back(source.atoms[atom].lit);
  Verdict verdict;
  const std::vector<int> noneHardened;
  const std::optional<std::vector<int>> broken =
      co_await findConflictWith(source, values, noneHardened, work);
  if (broken) {
    verdict.statements = *broken;
    co_return verdict;
  }
  verdict.model = shownAs(set);
  const bool mayFail = co_await entailment.allows(set, ~entailment.observed());
  if (mayFail) {
    verdict.kind = Verdict::Kind::Insufficient;
    verdict.statements = failingObservations(source, entailment.solver());
    co_return verdict;
  }
  for (const int atom : verdict.model.atoms) {
    Assumed rest = set;
    std::erase(rest, atom);
    const bool needed = co_await entailment.allows(rest, ~entailment.observed());
    if (needed)
      verdict.necessities.push_back(
          {.atom = atom, .statements = failingObservations(source, entailment.solver())});
    if (!needed) set = std::move(rest);
  }
  verdict.smaller = shownAs(set);
  verdict.kind = sizeOf(set) < verdict.model.size ? Verdict::Kind::Beaten : Verdict::Kind::Minimal;
  co_return verdict;
}

Task<QueryAnswer> answerOverExplanations(const Problem& source, Query query, Work& work) {
  Explainer explainer(source, work);
  co_await explainer.load();
  QueryAnswer answer;
  while (!answer.holdsIn || !answer.failsIn) {
    const std::optional<Assumed> set = co_await explainer.next();
    if (!set) break;
    const bool mayFail = co_await explainer.entailment().allows(*set, ~query.holds);
    std::optional<ShownModel>& side = mayFail ? answer.failsIn : answer.holdsIn;
    if (!side) side = shownAs(*set);
  }
  co_return answer;
}

Task<Consequences> consequencesOfExplanations(const Problem& source, Work& work) {
  Explainer explainer(source, work);
  co_await explainer.load();
  const Assumed& abducibles = explainer.entailment().abducibles();
  Consequences found{false, abducibles, abducibles};
  while (!found.hasResults || !found.all.empty() || !found.none.empty()) {
    const std::optional<Assumed> set = co_await explainer.next();
    if (!set) break;
    found.hasResults = true;
    const auto isInSet = [&](int atom) { return std::binary_search(set->begin(), set->end(), atom); };
    std::erase_if(found.all, [&](int atom) { return !isInSet(atom); });
    std::erase_if(found.none, isInSet);
  }
  co_return found.hasResults ? found : Consequences();
}

Task<std::vector<bool>> subsetsThatExplain(const Problem& source, Work& work) {
  Entailment entailment(source, work);
  const Assumed& abducibles = entailment.abducibles();
  std::vector<bool> explains;
  if (sizeOf(abducibles) > kLargestLattice) co_return explains;
  co_await entailment.load();
  for (unsigned bits = 0; bits < 1U << abducibles.size(); ++bits) {
    Assumed set;
    for (int index = 0; index < sizeOf(abducibles); ++index) {
      if ((bits >> index & 1) != 0) set.push_back(abducibles[index]);
    }
    const bool does = co_await entailment.explains(set);
    explains.push_back(does);
  }
  co_return explains;
}

}  // namespace circlet
