#include "accelerations/covers.h"

#include "sets/hitting_sets.h"

namespace circlet {
namespace {

// With more, the list is unlikely to end.
constexpr int kMostMembersToCover = 512;

// By literal: its place in the objective, or -1.
std::vector<int> placesIn(const Circumscription& problem) {
  std::vector<int> places(2 * static_cast<size_t>(problem.variableCount), -1);
  for (int place = 0; place < sizeOf(problem.objective); ++place)
    places[problem.objective[place].index()] = place;
  return places;
}

}  // namespace

bool isCovering(const Circumscription& problem) {
  if (!problem.fixed.empty() || !problem.loops.empty() || problem.levelCount > 1 ||
      sizeOf(problem.objective) > kMostMembersToCover)
    return false;
  const std::vector<int> places = placesIn(problem);
  const auto isMember = [&](Lit lit) { return places[lit.index()] >= 0; };
  for (const Constraint constraint : problem.theory) {
    if (!constraint.isClause() || !std::all_of(constraint.lits.begin(), constraint.lits.end(), isMember))
      return false;
  }
  return true;
}

Task<> listCovers(const SearchContext& context) {
  const Lits& members = context.problem.objective;
  const std::vector<int> places = placesIn(context.problem);
  std::vector<Members> clauses;
  for (const Constraint constraint : context.problem.theory) {
    Members& clause = clauses.emplace_back();
    for (const Lit lit : constraint.lits) clause.push_back(places[lit.index()]);
  }
  HittingSets sets(sizeOf(members), clauses, std::vector<Members>(), context.work);
  MinimalModel model(context.problem.variableCount);
  for (auto step = sets.step(); step != HittingSets::Step::Ended; step = sets.step()) {
    if (step == HittingSets::Step::Found) {
      for (int place = 0; place < sizeOf(members); ++place)
        model.values.set(sets.chosen()[place] != 0 ? members[place] : ~members[place]);
      model.noteMembers(context.problem);
      context.work.charge(sizeOf(members) / 4);
      co_await context.reporter.accept(model);
    }
    co_await context.work.pauseOrPassTurn();
  }
}

}  // namespace circlet
