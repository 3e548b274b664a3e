#include "search/selection.h"

#include <unordered_map>

namespace circlet {
namespace {

// Adds that `needed` implies that the constraint fails once `member`, which is true, is made false.
void addFailureWithout(Lit member, const Constraint& constraint, Lit needed, ConstraintList& added) {
  if (constraint.escape.exists() && constraint.escape != member)
    added.addClause({~needed, ~constraint.escape});
  Lits others;
  std::vector<Weight> weights;
  for (int index = 0; index < sizeOf(constraint.lits); ++index) {
    if (constraint.lits[index] == member) continue;
    others.push_back(~constraint.lits[index]);
    if (constraint.isWeighted()) weights.push_back(constraint.weights[index]);
  }
  if (constraint.bound == 1 && !constraint.isWeighted()) {
    for (const Lit lit : others) added.addClause({~needed, lit});
    return;
  }
  Constraint shortfall{.lits = others, .escape = ~needed, .weights = weights};
  shortfall.bound = shortfall.totalWeight() - constraint.bound + 1;
  added.add(shortfall);
}

// A member of a minimal model is needed by some constraint. Saying so keeps out most models that have it only
// because they were told to.
void requireNeed(Circumscription& problem, LitSpan members) {
  std::unordered_map<int, Lits> reasons;
  for (const Lit member : members) reasons[member.index()];
  ConstraintList added;
  for (const Constraint constraint : problem.theory) {
    const auto note = [&](Lit lit) {
      const auto entry = reasons.find(lit.index());
      if (entry == reasons.end()) return;
      entry->second.push_back(Lit::of(problem.variableCount++));
      addFailureWithout(lit, constraint, entry->second.back(), added);
    };
    for (const Lit lit : constraint.lits) note(lit);
    note(constraint.escape);
  }
  for (const Lit member : members) added.add({.lits = reasons[member.index()]});
  for (const Constraint constraint : added) problem.theory.add(constraint);
}

}  // namespace

bool confine(Circumscription& problem, LitSpan decided) {
  Assignment members(problem.variableCount);
  for (const Lit member : problem.objective) members.set(member);
  Lits included;
  std::copy_if(decided.begin(), decided.end(), std::back_inserter(included),
               [&](Lit lit) { return members.holds(lit); });
  // A loop may need a member that no constraint does.
  Lits outsideLoops = included;
  std::erase_if(outsideLoops, [&](Lit lit) { return problem.loops.mentions(lit.var()); });
  if (!outsideLoops.empty()) requireNeed(problem, outsideLoops);
  for (const Lit lit : decided) problem.theory.addClause({lit});
  return !included.empty() ||
         std::any_of(decided.begin(), decided.end(), [&](Lit lit) { return problem.levelOf(lit) > 0; });
}

Selection::Selection(Circumscription whole, Lits decided, Work& work)
    : whole_(std::move(whole)),
      decided_(std::move(decided)),
      work_(work),
      minimiser_(whole_, work),
      smaller_(whole_.variableCount) {}

Task<bool> Selection::admits(const MinimalModel& model) {
  smaller_ = model;
  const bool beaten = co_await minimiser_.minimise(smaller_);
  if (!beaten) co_return true;
  if (isWorthRefining(model)) {
    for (Watched& watched : watched_) watched.refinement.ruleOut(model, smaller_);
  }
  block(model);
  if (!smaller_.values.holdsAll(decided_)) block(smaller_);
  co_return false;
}

// A substitution that changes little is cheap, and works on many models. Large ones clog the solver, so ever
// fewer of them are taken.
bool Selection::isWorthRefining(const MinimalModel& model) {
  constexpr int kFewChanges = 8;
  const std::vector<Var>& variables = minimiser_.variables();
  const auto changes = std::count_if(variables.begin(), variables.end(), [&](Var var) {
    return !smaller_.values.holds(model.values.trueLiteral(var));
  });
  if (changes <= kFewChanges) return true;
  ++largeSubstitutions_;
  return (largeSubstitutions_ & (largeSubstitutions_ - 1)) == 0;
}

// The model is no result, and it beats all that are above it.
void Selection::block(const MinimalModel& model) {
  Lits set;
  FoundSets(whole_.fixed).keyOf(model, set);
  for (const Watched& watched : watched_) watched.solver.addClause(negated(set));
}

}  // namespace circlet
