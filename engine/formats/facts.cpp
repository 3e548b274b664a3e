#include "formats/facts.h"

namespace circlet {

std::vector<int> statedAtoms(const Problem& problem) {
  std::vector<bool> stated(2 * static_cast<size_t>(problem.variableCount()));  // by literal
  for (const Constraint constraint : problem.constraints) {
    if (constraint.lits.size() == 1 && constraint.isClause() && constraint.statement != kNoStatement &&
        problem.statements[constraint.statement].kind == Statement::Kind::Hard)
      stated[constraint.lits[0].index()] = true;
  }
  std::vector<int> atoms;
  for (int atom = 0; atom < sizeOf(problem.atoms); ++atom) {
    if (stated[problem.atoms[atom].lit.index()]) atoms.push_back(atom);
  }
  return atoms;
}

}  // namespace circlet
