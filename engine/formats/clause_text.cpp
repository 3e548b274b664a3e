#include "formats/clause_text.h"

namespace circlet {
namespace {

constexpr int kMostLiterals = 30;

using NameTable = std::vector<const std::string*>;

void appendTerms(std::string& text, const Constraint& constraint, std::string_view sign,
                 const NameTable& names) {
  if (constraint.lits.empty()) text += sign == " + " ? "0" : "⊥";
  for (int index = 0; index < sizeOf(constraint.lits) && index <= kMostLiterals; ++index) {
    const Lit lit = constraint.lits[index];
    if (index > 0) text += sign;
    if (index < kMostLiterals && constraint.weightAt(index) != 1)
      text += std::to_string(constraint.weightAt(index)) + "·";
    text += index == kMostLiterals ? "…" : (lit.positive() ? "" : "¬") + *names[lit.var()];
  }
}

void appendConstraint(std::string& text, const Constraint& constraint, const NameTable& names) {
  if (constraint.escape.exists()) {
    appendTerms(text, {.lits = LitSpan(&constraint.escape, 1)}, "", names);
    text += " ∨ ";
  }
  appendTerms(text, constraint, constraint.isClause() ? " ∨ " : " + ", names);
  if (!constraint.isClause()) text += " ≥ " + std::to_string(constraint.bound);
}

}  // namespace

std::string clausesByName(const Reading& reading) {
  const Problem& problem = reading.problem;
  NameTable names(problem.variableCount());
  for (const Atom& atom : problem.atoms) names[atom.lit.var()] = &atom.name;
  std::string text;
  int next = 0;
  auto encoded = reading.encoded.begin();
  for (int statement = 0; statement < sizeOf(problem.statements); ++statement) {
    while (next < problem.constraints.size() && problem.constraints[next].statement < statement) ++next;
    if (encoded != reading.encoded.end() && encoded->statement == statement) {
      const Constraint written{encoded->lits, encoded->bound, encoded->guard};
      encoded->parity ? appendTerms(text, written, " ⊕ ", names) : appendConstraint(text, written, names);
      ++encoded;
    } else if (next < problem.constraints.size() && problem.constraints[next].statement == statement) {
      appendConstraint(text, problem.constraints[next], names);
    } else {
      text += "⊤";
    }
    text += '\n';
  }
  return text;
}

}  // namespace circlet
