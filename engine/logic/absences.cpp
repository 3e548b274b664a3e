#include "logic/absences.h"

namespace circlet {

void makeAbsencesSoft(Problem& problem, const std::vector<Span>& spanOf) {
  int number = 0;
  for (const Statement& statement : problem.statements) number = std::max(number, statement.number);
  for (int index = 0; index < sizeOf(problem.atoms); ++index) {
    const Atom& atom = problem.atoms[index];
    Role& role = problem.roles[atom.lit.var()];
    if (!isMember(role)) continue;
    const Lit member = Lit::of(atom.lit.var(), role == Role::Minimize);
    problem.constraints.addClause({~member},
                                  problem.addStatement({Statement::Kind::Soft, ++number, spanOf[index]}));
    problem.labels[number] = (member == atom.lit ? "" : "¬") + atom.name;
    role = Role::Vary;
  }
  for (Role& role : problem.roles) role = role == Role::Hidden ? role : Role::Vary;
  if (problem.resultKind != ResultKind::Diagnosis) problem.resultKind = ResultKind::Correction;
  problem.defaultWitnessLimit = 1;
  problem.ofAtoms = problem.ofSoft = {};
  problem.levelCount = problem.decimalPlaces = 0;
  problem.hasProbabilities = false;
}

}  // namespace circlet
