#include "accelerations/supports.h"

namespace circlet {
namespace {

// Beyond this many literals around an atom, its clauses cost more to propagate than they save.
constexpr int kMostLiterals = 100;

struct Support {
  std::vector<int> clauses;
  int literalCount = 0;
};

// Only the two shapes that need no new variable: one clause, or clauses of two literals.
void addSupport(Solver& solver, const ConstraintList& theory, Lit atom, const std::vector<int>& clauses) {
  if (clauses.size() == 1) {
    for (const Lit other : theory[clauses[0]].lits) {
      if (other != atom) solver.addClause(Lits{~atom, ~other});
    }
    return;
  }
  Lits reasons{~atom};
  for (const int index : clauses) {
    const LitSpan clause = theory[index].lits;
    if (clause.size() != 2 || clause[0] == clause[1]) return;
    reasons.push_back(~clause[clause[0] == atom ? 1 : 0]);
  }
  solver.addClause(reasons);
}

}  // namespace

Task<> addSupportClauses(Solver& solver, const Circumscription& problem, Work& work) {
  std::vector<int> placeOf(2 * static_cast<size_t>(problem.variableCount), -1);
  for (int place = 0; place < sizeOf(problem.objective); ++place)
    placeOf[problem.objective[place].index()] = place;
  std::vector<Support> supports(problem.objective.size());

  for (int index = 0; index < problem.theory.size(); ++index) {
    const Constraint constraint = problem.theory[index];
    const auto note = [&](Lit lit) {
      if (placeOf[lit.index()] < 0) return;
      Support& support = supports[placeOf[lit.index()]];
      if (support.literalCount > kMostLiterals) return;
      // A cardinality constraint can need an atom too, and that is not worth saying.
      support.literalCount += constraint.isClause() ? sizeOf(constraint.lits) : kMostLiterals + 1;
      support.clauses.push_back(index);
    };
    for (const Lit lit : constraint.lits) note(lit);
    if (constraint.escape.exists()) note(constraint.escape);
    work.charge(2 + sizeOf(constraint.lits));
    co_await work.pause();
  }

  for (int place = 0; place < sizeOf(supports); ++place) {
    if (supports[place].literalCount > kMostLiterals ||
        problem.loops.mentions(problem.objective[place].var()))
      continue;
    addSupport(solver, problem.theory, problem.objective[place], supports[place].clauses);
    co_await work.pause();
  }
}

}  // namespace circlet
