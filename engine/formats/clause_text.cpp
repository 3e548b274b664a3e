#include "formats/clause_text.h"

namespace circlet {
namespace {

constexpr int kMostLiterals = 30;

void appendConstraint(std::string& text, const Constraint& constraint,
                      const std::vector<const std::string*>& names) {
  if (constraint.lits.empty()) text += "⊥";
  for (int index = 0; index < sizeOf(constraint.lits) && index <= kMostLiterals; ++index) {
    const Lit lit = constraint.lits[index];
    if (index > 0) text += constraint.isClause() ? " ∨ " : " + ";
    text += index == kMostLiterals ? "…" : (lit.positive() ? "" : "¬") + *names[lit.var()];
  }
  if (!constraint.isClause()) text += " ≥ " + std::to_string(constraint.bound);
}

}  // namespace

std::string clausesByName(const Problem& problem) {
  std::vector<const std::string*> names(problem.variableCount());
  for (const Atom& atom : problem.atoms) names[atom.lit.var()] = &atom.name;
  std::string text;
  int next = 0;
  for (int statement = 0; statement < sizeOf(problem.statements); ++statement) {
    if (next < problem.constraints.size() && problem.constraints[next].statement == statement) {
      appendConstraint(text, problem.constraints[next++], names);
    } else {
      text += "⊤";
    }
    text += '\n';
  }
  return text;
}

}  // namespace circlet
