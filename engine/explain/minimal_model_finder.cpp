#include "explain/minimal_model_finder.h"

#include <numeric>

namespace circlet {
namespace {

constexpr int64_t kEasyWork = 500'000;

// How a recipe treats the varying atoms that differ between a candidate and the model that beats it. Setting
// them suits implications; flipping them suits parities. Both are sound, so both are used.
enum class Recipe : uint8_t { Set, Flip };

class MinimalModelFinder {
 public:
  MinimalModelFinder(const Circumscription& problem, Minimiser& minimiser, Work& work)
      : problem_(problem),
        minimiser_(minimiser),
        work_(work),
        candidates_(work),
        inObjective_(problem.variableCount) {
    for (const Lit lit : problem.objective) inObjective_[lit.var()] = true;
  }

  Task<std::optional<MinimalModel>> find(const ConstraintList& definitions, LitSpan wanted) {
    co_await candidates_.load(problem_);
    for (const Constraint definition : definitions) candidates_.add(definition);
    for (const Lit lit : wanted) candidates_.add({.lits = LitSpan(&lit, 1)});
    candidates_.branchFirstOn(negated(problem_.objective), problem_.preferences);
    std::vector<Var> everyVariable(problem_.variableCount);
    std::iota(everyVariable.begin(), everyVariable.end(), 0);

    MinimalModel candidate(problem_.variableCount);
    for (;;) {
      const Outcome outcome = co_await nextCandidate();
      if (outcome == Outcome::Unsatisfiable) co_return std::nullopt;
      candidate.read(candidates_, problem_, everyVariable);
      MinimalModel smaller = candidate;
      const bool beaten = co_await minimiser_.improve(smaller);
      if (!beaten) co_return candidate;
      ruleOut(candidate, smaller, Recipe::Set);
      if (differInZ(candidate, smaller)) ruleOut(candidate, smaller, Recipe::Flip);
    }
  }

 private:
  // Branching on P first gives small candidates, but can make it hard to prove that none is left.
  Task<Outcome> nextCandidate() {
    const Outcome outcome = co_await candidates_.solve({}, kEasyWork + 600 * int64_t{problem_.variableCount});
    if (outcome != Outcome::Unknown) co_return outcome;
    candidates_.branchFreely();
    co_return co_await candidates_.solve();
  }

  bool differInZ(const MinimalModel& a, const MinimalModel& b) const {
    const std::vector<Var>& variables = minimiser_.variables();
    return std::any_of(variables.begin(), variables.end(), [&](Var var) {
      return !inObjective_[var] && !b.values.holds(a.values.trueLiteral(var));
    });
  }

  // A later candidate must have none of the dropped P atoms, or the recipe must break one of its constraints.
  void ruleOut(const MinimalModel& candidate, const MinimalModel& smaller, Recipe recipe) {
    Lits reasons{fresh()};
    // Down to this level the recipe only drops, so it makes a better model of any that has such an atom.
    const int level = problem_.firstDifference(candidate.values, smaller.values);
    for (const Lit lit : candidate.trueObjective) {
      if (!smaller.values.holds(lit) && problem_.levelOf(lit) == level)
        candidates_.addClause(Lits{~reasons[0], ~lit});
    }
    for (const Constraint constraint : problem_.theory) {
      work_.charge(1 + sizeOf(constraint.lits) / 4);
      const Lit broken = brokenByRecipe(constraint, candidate.values, smaller.values, recipe);
      if (broken.exists()) reasons.push_back(broken);
    }
    candidates_.addClause(reasons);
  }

  // A literal that implies that the recipe breaks the constraint; none if it cannot.
  Lit brokenByRecipe(const Constraint& constraint, const Assignment& before, const Assignment& after,
                     Recipe recipe) {
    const auto differs = [&](Lit lit) { return lit.exists() && before.holds(lit) != after.holds(lit); };
    if (!differs(constraint.escape) && std::none_of(constraint.lits.begin(), constraint.lits.end(), differs))
      return {};

    // Appends the literal's value after the recipe, as a literal over the candidate. True if it is simply
    // true.
    const auto rewrite = [&](Lit lit, Lits& open) {
      if (!differs(lit)) {
        open.push_back(lit);
      } else if (recipe == Recipe::Flip && !inObjective_[lit.var()]) {
        open.push_back(~lit);
      } else {
        return after.holds(lit);
      }
      return false;
    };
    Lits escape;
    if (constraint.escape.exists() && rewrite(constraint.escape, escape)) return {};
    Lits open;
    std::vector<Weight> weights;
    Weight needed = constraint.bound;
    for (int index = 0; index < sizeOf(constraint.lits); ++index) {
      if (rewrite(constraint.lits[index], open)) needed -= constraint.weightAt(index);
      if (constraint.isWeighted()) weights.resize(open.size(), constraint.weights[index]);
    }
    if (needed <= 0) return {};

    const Lit broken = fresh();
    for (const Lit lit : escape) candidates_.addClause(Lits{~broken, ~lit});
    open = negated(open);
    if (needed == 1) {
      for (const Lit lit : open) candidates_.addClause(Lits{~broken, lit});
    } else {
      Constraint shortfall{.lits = open, .escape = ~broken, .weights = weights};
      shortfall.bound = shortfall.totalWeight() - needed + 1;
      ConstraintList simplest;
      simplest.add(shortfall);
      for (const Constraint form : simplest) candidates_.add(form);
    }
    return broken;
  }

  Lit fresh() { return Lit::of(candidates_.addVariable()); }

  const Circumscription& problem_;
  Minimiser& minimiser_;
  Work& work_;
  Solver candidates_;
  std::vector<bool> inObjective_;
};

}  // namespace

Task<std::optional<MinimalModel>> findMinimalModel(const Circumscription& problem,
                                                   const ConstraintList& definitions, Lits wanted,
                                                   Minimiser& minimiser, Work& work) {
  MinimalModelFinder finder(problem, minimiser, work);
  co_return co_await finder.find(definitions, wanted);
}

}  // namespace circlet
