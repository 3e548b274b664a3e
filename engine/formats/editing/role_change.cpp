#include "formats/editing/role_change.h"

#include <cassert>

#include "formats/editing/program_roles.h"
#include "formats/editing/refusal.h"
#include "formats/editing/role_lines.h"
#include "formats/editing/theory_text.h"
#include "formats/format_table.h"
#include "reading/spans.h"

namespace circlet {
namespace {

constexpr const char* kOtherIndividuals =
    "would change the theory: a forall without a set also ranges over the arguments in role lines.";

bool isAsWanted(const Reading& before, const RoleMove& move, const Reading& after) {
  const Problem& old = before.problem;
  if (after.diagnostics.failed() || after.problem.statements.size() != old.statements.size() ||
      after.problem.atoms.size() != old.atoms.size())
    return false;
  for (int atom = 0; atom < sizeOf(old.atoms); ++atom) {
    Standing wanted = move.standingAfter(old, atom);
    if (rowOf(before.format).isProgram) wanted.weight = 1;
    if (after.problem.atoms[atom].name != old.atoms[atom].name || standingOf(after.problem, atom) != wanted)
      return false;
  }
  return true;
}

Draft programWithRole(const Draft& before, const RoleMove& move) {
  if (!isMember(move.role) && move.role != Role::Vary)
    throw Refusal{"A term of a program is minimised, maximised or varying."};
  // Patterns from outside would go before the comments, which now say the same.
  ReadOptions options = before.options();
  options.minimize.clear();
  Draft after = before.after(withRoleCommentsFor(before.reading(), move), options);
  if (!isAsWanted(before.reading(), move, after.reading()))
    throw Refusal{"The role was not set, because a pattern cannot name just that term."};
  return after;
}

// Where members have probabilities, a new one gets that of the last line which has some.
Weight weightOfNewMemberIn(const Reading& reading) {
  if (!reading.problem.hasProbabilities) return 1;
  const std::vector<Outline::RoleLine>& lines = reading.outline.roleLines;
  const auto line = std::find_if(lines.rbegin(), lines.rend(), [](const Outline::RoleLine& one) {
    return one.weight && !one.entries.empty();
  });
  if (line == lines.rend())
    throw Refusal{"The atom needs a probability, so type its line, as in \"minimize [p=0.01] a\"."};
  return line->entries[0].weight;
}

Draft theoryWithRole(const Draft& before, RoleMove move) {
  if (isMember(move.role)) move.weightOfNewMember = weightOfNewMemberIn(before.reading());
  std::string reason = std::string("its line ") + kOtherIndividuals;
  for (const Naming naming : {Naming::Compact, Naming::AtomByAtom}) {
    Draft after = before.after(withRoleLinesFor(before.reading(), move, naming));
    if (isAsWanted(before.reading(), move, after.reading())) return after;
    const Diagnostic* const error = firstError(after.reading());
    const std::optional<Outline::PriorityLine>& line = after.reading().outline.priorityLine;
    if (error != nullptr && line && holds(line->span, error->span.begin))
      reason = "the priority line would have an error: " + error->message + '.';
  }
  throw Refusal{"The role was not set, because " + reason};
}

void requireExpanded(const Reading& reading) {
  if (reading.unexpanded) throw Refusal{"The atoms of so large a theory are known only once it is expanded."};
}

size_t priorityEntryCount(const Outline& outline) {
  return outline.priorityLine ? outline.priorityLine->entries.size() : 0;
}

}  // namespace

Draft withRole(const Draft& before, const RoleMove& move) {
  const Reading& reading = before.reading();
  assert(!reading.diagnostics.failed() && move.atoms.size() == reading.problem.atoms.size());
  requireExpanded(reading);
  if (rowOf(reading.format).isProgram) return programWithRole(before, move);
  if (reading.problem.resultKind == ResultKind::Explanation)
    throw Refusal{"With \"abducible\" and \"observe\", atoms have no roles."};
  if (reading.format == Format::Theory) return theoryWithRole(before, move);
  throw Refusal{"Only a theory or a program has roles that can be set."};
}

Draft withLine(const Draft& before, const std::string& line) {
  const Reading& old = before.reading();
  if (old.format != Format::Theory) throw Refusal{"Only a theory has role lines."};
  requireExpanded(old);
  TextEdits edits = editsOfTheory(before.text());
  addRoleLines(old, line + '\n', edits);
  Draft after = before.after(edits.made());
  const Reading& reading = after.reading();
  if (const Diagnostic* const error = firstError(reading))
    throw Refusal{"The line was not added, because it would cause an error: " + error->message + '.'};
  if (reading.outline.roleLines.size() == old.outline.roleLines.size() &&
      priorityEntryCount(reading.outline) == priorityEntryCount(old.outline))
    throw Refusal{quote(line) + " gives no role and no priority."};
  if (reading.problem.statements.size() != old.problem.statements.size())
    throw Refusal{std::string("The line was not added, because it ") + kOtherIndividuals};
  return after;
}

std::vector<Loss> lossesBetween(const Reading& before, const Reading& after) {
  std::vector<Loss> losses;
  if (rowOf(before.format).isProgram) {
    if (before.outline.program.followsOwnCosts) losses.push_back(Loss::OwnCosts);
    return losses;
  }
  assert(before.problem.atoms.size() == after.problem.atoms.size());
  for (int atom = 0; atom < sizeOf(before.problem.atoms) && losses.empty(); ++atom) {
    const Standing old = standingOf(before.problem, atom);
    if (isMember(old.role) && old.weight != standingOf(after.problem, atom).weight)
      losses.push_back(Loss::Weights);
  }
  if (priorityEntryCount(after.outline) < priorityEntryCount(before.outline))
    losses.push_back(Loss::Priorities);
  return losses;
}

}  // namespace circlet
