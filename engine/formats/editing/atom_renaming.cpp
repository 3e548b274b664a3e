#include "formats/editing/atom_renaming.h"

#include <algorithm>
#include <cassert>

#include "formats/editing/priority_line.h"
#include "formats/editing/refusal.h"
#include "formats/editing/role_change.h"
#include "formats/editing/theory_text.h"
#include "language/syntax/lexer.h"
#include "logic/atom_names.h"

namespace circlet {
namespace {

constexpr const char* kOtherAtoms = "With that name, the theory would have other atoms.";

constexpr const char* kOtherPriorities = "With that name, the priorities would change.";

class AtomRenamer {
 public:
  AtomRenamer(const Draft& before, const AtomRenaming& renaming)
      : before_(before),
        reading_(before.reading()),
        renaming_(renaming),
        edits_(editsOfTheory(before.text())) {}

  Draft rename() {
    for (const Atom& atom : reading_.problem.atoms) {
      if (AtomRenaming{renaming_.to, {}, renaming_.ofPredicate}.concerns(atom.name))
        throw Refusal{
            (renaming_.ofPredicate ? "There already is a predicate " : "There already is an atom ") +
            renaming_.to + '.'};
    }
    renameMentions();
    if (!reading_.outline.priorityLine) return withStandingsKept(before_.after(edits_.made()));
    if (keepsPriorityBinders()) {
      Draft after = withStandingsKept(before_.after(edits_.made()));
      if (!hasLevels(after.reading().problem, renamedMembers())) throw Refusal{kOtherPriorities};
      return after;
    }
    // Until the roles are right, the priority line could name what is no member. One that fits any members
    // stands in for it.
    edits_.replace(reading_.outline.priorityLine->span,
                   "priority *" + stopBefore(reading_.outline.priorityLine->span, edits_));
    return withLevelsKept(withStandingsKept(before_.after(edits_.made())));
  }

 private:
  // Written afresh, a priority line would have a level for each binding.
  bool keepsPriorityBinders() const {
    const std::optional<Outline::PriorityLine>& line = reading_.outline.priorityLine;
    return renaming_.ofPredicate && line &&
           std::any_of(line->entries.begin(), line->entries.end(),
                       [](const Outline::PriorityEntry& entry) { return entry.isRepeated; });
  }

  std::vector<RankedMember> renamedMembers() const {
    std::vector<RankedMember> members = rankedMembersOf(reading_.problem);
    for (RankedMember& member : members) {
      if (member.isAtom) member.name = renaming_.nameAfter(member.name);
    }
    return members;
  }

  // By the tree, since a mention without instances is not in the outline.
  void renameMentions() {
    const syntax::Tree tree = treeOf(before_.text());
    for (const syntax::Node& node : tree.nodes) {
      if (node.kind != syntax::Kind::Atom) continue;
      if (!renaming_.concerns(std::string(tree.symbols[node.value]) + (node.count > 0 ? "(" : ""))) continue;
      edits_.replace(renaming_.ofPredicate ? firstWordOf(node.span) : node.span, renaming_.to);
    }
    if (!renaming_.ofPredicate) return;
    for (const syntax::Statement& statement : tree.statements) {
      if (statement.sort == syntax::Statement::Sort::Priority && !keepsPriorityBinders()) continue;
      for (const syntax::RoleEntry& entry : statement.entries) {
        if (entry.atom == syntax::kNoNode && goesWithPredicate(entry.pattern))
          edits_.replace(firstWordOf(entry.pattern.span), renaming_.to);
      }
    }
  }

  // "p(1,*)" does, and so does "p*" or "pre*" if it names no other atom.
  bool goesWithPredicate(const syntax::Template& pattern) const {
    if (!pattern.arguments.empty() || pattern.patternEnd != "*") return pattern.name == renaming_.from;
    const std::vector<Atom>& atoms = reading_.problem.atoms;
    return !pattern.name.empty() && renaming_.from.starts_with(pattern.name) &&
           std::none_of(atoms.begin(), atoms.end(), [&](const Atom& atom) {
             return atom.name.starts_with(pattern.name) && !renaming_.concerns(atom.name);
           });
  }

  Span firstWordOf(Span span) const {
    const int length = Lexer(edits_.textAt(span)).next().span.end.column - 1;
    return {span.begin, {span.begin.line, span.begin.column + length}};
  }

  Draft withStandingsKept(Draft draft) const {
    requireNoErrorFromRenaming(draft.reading());
    const std::vector<Standing> wanted = wantedStandings(draft.reading().problem);
    for (int atom = 0; atom < sizeOf(wanted); ++atom) {
      const Problem& problem = draft.reading().problem;
      if (standingOf(problem, atom) == wanted[atom]) continue;
      RoleMove move{std::vector<bool>(wanted.size()), wanted[atom].role, wanted[atom].weight};
      for (int other = atom; other < sizeOf(wanted); ++other)
        move.atoms[other] = wanted[other] == wanted[atom];
      try {
        draft = withRole(draft, move);
      } catch (const Refusal&) {
        throw Refusal{kOtherAtoms};
      }
    }
    return draft;
  }

  // By the atoms of `after`.
  std::vector<Standing> wantedStandings(const Problem& after) const {
    const Problem& old = reading_.problem;
    if (after.atoms.size() != old.atoms.size() || after.statements.size() != old.statements.size())
      throw Refusal{kOtherAtoms};
    Symbols names;
    for (const Atom& atom : old.atoms) names.intern(renaming_.nameAfter(atom.name));
    assert(names.size() == sizeOf(old.atoms));
    std::vector<Standing> wanted;
    for (const Atom& atom : after.atoms) {
      const int index = names.find(atom.name);
      if (index == Symbols::kNone) throw Refusal{kOtherAtoms};
      wanted.push_back(standingOf(old, index));
    }
    return wanted;
  }

  Draft withLevelsKept(const Draft& draft) const {
    std::vector<RankedMember> wanted = rankedMembersOf(reading_.problem);
    std::vector<LevelEntry> entries = levelEntriesOf(reading_);
    for (LevelEntry& entry : entries) {
      const auto isRenamed = [&](const RankedMember& member) {
        return member.isAtom && renaming_.concerns(member.name) && entry.covers(member.name);
      };
      if (std::any_of(wanted.begin(), wanted.end(), isRenamed)) renameEntry(entry);
    }
    wanted = renamedMembers();
    assert(draft.reading().outline.priorityLine);
    TextEdits edits = editsOfTheory(draft.text());
    const Span span = draft.reading().outline.priorityLine->span;
    const std::string line = priorityLineFor(reading_, entries, wanted);
    edits.replace(span, line + (line.ends_with('.') || line.ends_with(';') ? "" : stopBefore(span, edits)));
    Draft after = draft.after(edits.made());
    requireNoErrorFromRenaming(after.reading());
    if (!hasLevels(after.reading().problem, wanted)) throw Refusal{kOtherPriorities};
    return after;
  }

  void renameEntry(LevelEntry& entry) const {
    if (!renaming_.ofPredicate) {
      if (entry.text == renaming_.from) entry.text = entry.written = renaming_.to;
    } else if (renaming_.concerns(entry.text) || stemOf(entry.text) == renaming_.from) {
      entry.text.replace(0, renaming_.from.size(), renaming_.to);
      entry.written.replace(0, Lexer(entry.written).next().text.size(), renaming_.to);
    }
  }

  bool hasLevels(const Problem& after, const std::vector<RankedMember>& wanted) const {
    Symbols names;
    std::vector<int> levels;
    for (const RankedMember& member : wanted) {
      if (member.isAtom && names.intern(member.name) == sizeOf(levels)) levels.push_back(member.level);
    }
    const auto keepsItsLevel = [&](const Atom& atom) {
      const int member = names.find(atom.name);
      return member == Symbols::kNone || levels[member] == after.ofAtoms.levelOf(atom.lit.var());
    };
    return std::all_of(after.atoms.begin(), after.atoms.end(), keepsItsLevel) &&
           std::all_of(after.statements.begin(), after.statements.end(), [&](const Statement& statement) {
             return after.ofSoft.levelOf(statement.number) ==
                    reading_.problem.ofSoft.levelOf(statement.number);
           });
  }

  const Draft& before_;
  const Reading& reading_;
  const AtomRenaming& renaming_;
  TextEdits edits_;
};

}  // namespace

Draft withAtomsRenamed(const Draft& before, const AtomRenaming& renaming) {
  return AtomRenamer(before, renaming).rename();
}

void requireNoErrorFromRenaming(const Reading& after) {
  if (const Diagnostic* const error = firstError(after))
    throw Refusal{"Renaming would cause an error: " + error->message};
}

}  // namespace circlet
