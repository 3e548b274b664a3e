#include "formats/editing/program_roles.h"

#include <algorithm>

#include "language/syntax/parser.h"

namespace circlet {
namespace {

// Each begins with a space.
std::string termsWithRole(const Problem& problem, const RoleMove& move, Role role) {
  const auto hasRole = [&](int atom) { return move.standingAfter(problem, atom).role == role; };
  std::string terms;
  std::vector<bool> covered(problem.atoms.size());
  for (const std::vector<int>& atoms : atomsByPredicate(problem)) {
    if (!std::all_of(atoms.begin(), atoms.end(), hasRole)) continue;
    terms.append(" ").append(predicateOf(problem.atoms[atoms[0]].name)).append("(*)");
    for (const int atom : atoms) covered[atom] = true;
  }
  for (int atom = 0; atom < sizeOf(problem.atoms); ++atom) {
    if (hasRole(atom) && !covered[atom]) terms += ' ' + problem.atoms[atom].name;
  }
  return terms;
}

}  // namespace

EditedText withRoleCommentsFor(const Reading& reading, const RoleMove& move) {
  const Outline::ProgramLines& lines = reading.outline.program;
  TextEdits edits(reading.texts[0], [](std::string_view /*line*/) { return std::string_view::npos; });
  const bool isSource = reading.format == Format::Program;
  for (const Span comment : lines.roleComments) edits.removeStatement(comment);
  for (const Role role : {Role::Minimize, Role::Maximize}) {
    // Even with no term, a comment sets the program's own costs aside.
    const std::string terms = termsWithRole(reading.problem, move, role);
    if (terms.empty() && (role != Role::Minimize || (isSource && !lines.hasOwnMembers))) continue;
    const std::string comment = std::string(" circlet: ") + syntax::keywordOf(role) + terms + '\n';
    isSource ? edits.append('%' + comment) : edits.insertBelow(lines.header.end, "10" + comment);
  }
  return edits.made();
}

}  // namespace circlet
