#include "conflicts/neighbourhood.h"

namespace circlet {
namespace {

template <typename Visit>
void forEachVariable(const Constraint& constraint, Visit visit) {
  for (const Lit lit : constraint.lits) visit(lit.var());
  if (constraint.escape.exists()) visit(constraint.escape.var());
}

}  // namespace

Part nearestFirst(const Part& part, const Members& centre, Work& work) {
  const ConstraintList& theory = part.problem.theory;
  std::vector<std::vector<int>> constraintsWith(part.problem.variableCount);
  for (int index = 0; index < theory.size(); ++index)
    forEachVariable(theory[index], [&](Var var) { constraintsWith[var].push_back(index); });

  PartMaker maker(part.problem.variableCount);
  std::vector<Var> queue;
  std::vector<bool> reached(part.problem.variableCount);
  const auto reach = [&](Var var) {
    if (reached[var]) return;
    reached[var] = true;
    queue.push_back(var);
    if (var < part.memberCount()) maker.addMember(var, part.origins[var]);
  };
  for (const int member : centre) reach(member);
  std::vector<bool> passed(theory.size());
  for (size_t next = 0; next < queue.size(); ++next) {
    for (const int index : constraintsWith[queue[next]]) {
      if (!passed[index]) forEachVariable(theory[index], reach);
      passed[index] = true;
    }
  }
  for (const int member : part.everyMember()) reach(member);
  for (const Constraint constraint : theory) maker.add(constraint);
  work.charge(25 * static_cast<int64_t>(theory.size()));
  return maker.take();
}

}  // namespace circlet
