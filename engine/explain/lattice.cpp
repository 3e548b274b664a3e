#include "explain/lattice.h"

#include "sat/solver.h"
#include "search/trace.h"

namespace circlet {

Task<std::vector<bool>> subsetsWithModels(const Problem& source, std::vector<int> trueAtoms,
                                          std::vector<int> hardened, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  std::vector<bool> hasModel;
  if (sizeOf(problem.objective) > kLargestLattice) co_return hasModel;
  const Lits members = Trace(source, problem, true, work).inListedOrder(problem.objective);

  Assignment context(problem.variableCount);
  for (const int atom : trueAtoms) context.set(source.atoms[atom].lit);
  Lits fixed;
  for (const Var var : problem.fixed) fixed.push_back(context.trueLiteral(var));
  Solver solver(work);
  co_await solver.load(problem);
  solver.assume(fixed);

  Lits subset = members;
  for (unsigned bits = 0; bits < 1U << members.size(); ++bits) {
    for (size_t member = 0; member < members.size(); ++member) {
      subset[member] = (bits >> member & 1) != 0 ? members[member] : ~members[member];
    }
    const Outcome outcome = co_await solver.solve(subset);
    hasModel.push_back(outcome == Outcome::Satisfiable);
  }
  co_return hasModel;
}

}  // namespace circlet
