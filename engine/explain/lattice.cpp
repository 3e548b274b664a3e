#include "explain/lattice.h"

#include "sat/solver.h"
#include "search/trace.h"

namespace circlet {

Task<std::optional<std::vector<bool>>> subsetsWithModels(const Problem& source,
                                                         std::vector<std::string> trueAtoms,
                                                         std::vector<int> hardened, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  std::vector<bool> hasModel;
  const Trace trace(source, problem, true, work);
  std::unordered_map<std::string_view, Lit> named;
  for (const Atom& atom : source.atoms) named[atom.name] = atom.lit;
  for (const Var var : problem.fixed) named.emplace(trace.nameOf(var), Lit::of(var));
  Assignment context(problem.variableCount);
  for (const std::string& name : trueAtoms) {
    if (!named.contains(name)) co_return std::nullopt;
    context.set(named[name]);
  }
  if (sizeOf(problem.objective) > kLargestLattice) co_return hasModel;

  const Lits members = trace.inListedOrder(problem.objective);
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
