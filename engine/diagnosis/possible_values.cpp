#include "diagnosis/possible_values.h"

namespace circlet {

Task<Possibilities> possibleValues(Solver& solver, Lits assumptions, std::span<const Var> variables,
                                   Work& work) {
  Possibilities possible(variables.size(), kNeither);
  for (const Var var : variables) solver.branchOn(var);
  const Lit asking = Lit::of(solver.addImpliedVariable());
  assumptions.push_back(asking);
  solver.assume(assumptions);
  for (;;) {
    const Outcome outcome = co_await solver.solve();
    if (outcome != Outcome::Satisfiable) break;
    Lits unseen(1, ~asking);
    for (int index = 0; index < sizeOf(variables); ++index) {
      possible[index] |= solver.holds(Lit::of(variables[index])) ? kOnlyTrue : kOnlyFalse;
      if (possible[index] != kEither)
        unseen.push_back(Lit::of(variables[index], possible[index] == kOnlyFalse));
    }
    for (const Lit lit : unseen) solver.suggest(lit);
    solver.addClause(unseen);
    work.charge(sizeOf(variables));
  }
  solver.addClause(Lits(1, ~asking));
  co_return possible;
}

}  // namespace circlet
