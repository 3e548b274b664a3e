#include "formats/editing/role_lines.h"

#include <algorithm>

#include "formats/editing/priority_line.h"
#include "formats/editing/role_spelling.h"
#include "formats/editing/theory_text.h"
#include "language/syntax/parser.h"
#include "reading/spans.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

// `head` is the keyword, with any weight.
std::string linesOf(const std::string& head, const RoleSpelling& spelling) {
  std::string lines;
  for (const std::string& entry : spelling.entries)
    lines.append(lines.empty() ? head : "").append(' ' + entry);
  if (!lines.empty()) lines += '\n';
  for (const RepeatedEntry& repeated : spelling.repeated)
    lines.append(repeated.prefix).append(head).append(' ' + repeated.entry + '\n');
  return lines;
}

// Atoms by the weight as it is to be written, in order of first appearance.
class WeightGroups {
 public:
  void add(const std::string& weight, int atom) {
    const int group = weights_.intern(weight);
    atoms_.resize(weights_.size());
    atoms_[group].push_back(atom);
  }
  int size() const { return weights_.size(); }
  std::string weight(int group) const { return std::string(weights_[group]); }
  const std::vector<int>& atoms(int group) const { return atoms_[group]; }

 private:
  Symbols weights_;
  std::vector<std::vector<int>> atoms_;
};

class RoleLineWriter {
 public:
  RoleLineWriter(const Reading& reading, const RoleMove& move, Naming naming)
      : reading_(reading),
        problem_(reading.problem),
        move_(move),
        naming_(naming),
        edits_(editsOfTheory(reading.texts[0])),
        moved_(problem_.atoms.size()),
        whole_(problem_.atoms.size()),
        carried_(problem_.atoms.size()) {
    for (int atom = 0; atom < sizeOf(problem_.atoms); ++atom) {
      names_.emplace_back(problem_.atoms[atom].name);
      moved_[atom] = move.standingAfter(problem_, atom) != standingOf(problem_, atom);
    }
  }

  EditedText write() {
    markWholePredicates();
    indexEntries();
    indexNames();
    for (const Outline::RoleLine& line : reading_.outline.roleLines) plans_.push_back(planFor(line));
    const std::string newLines = placeMovedAtoms();
    for (const Plan& plan : plans_) {
      if (plan.changed) rewrite(plan);
    }
    if (!newLines.empty()) addRoleLines(reading_, newLines, edits_);
    Symbols leaving;
    for (int atom = 0; atom < sizeOf(names_); ++atom) {
      if (moved_[atom] && !isMember(move_.role)) leaving.intern(names_[atom]);
    }
    removeFromPriorityLine(reading_, leaving, edits_);
    return edits_.made();
  }

 private:
  // An entry as it is written, with the atoms of all its instances.
  struct WrittenEntry {
    Span span;
    std::vector<int> atoms = {};
  };

  // What becomes of the entries of a line.
  struct Plan {
    const Outline::RoleLine* line;
    std::string weight;  // as it is written
    RoleSpelling kept = {};
    // They go to the new role as they are, and so go on following their variables and "let" names.
    RoleSpelling carried = {};
    // What is left of the entries of a repeated line. It must not be repeated.
    std::vector<int> leftOver = {};
    bool changed = false;

    bool isRepeated() const { return line->span.begin != line->keyword.begin; }
    void add(const RoleSpelling& more) {
      kept.entries.insert(kept.entries.end(), more.entries.begin(), more.entries.end());
      kept.repeated.insert(kept.repeated.end(), more.repeated.begin(), more.repeated.end());
      changed = true;
    }
  };

  // Those that the move leaves with one role and no weight. One pattern can name all their atoms.
  void markWholePredicates() {
    const auto isPlain = [&](int atom) {
      return move_.standingAfter(problem_, atom) == Standing{move_.role, 1};
    };
    for (const std::vector<int>& atoms : atomsByPredicate(problem_)) {
      if (std::none_of(atoms.begin(), atoms.end(), [&](int atom) { return moved_[atom]; }) ||
          !std::all_of(atoms.begin(), atoms.end(), isPlain))
        continue;
      for (const int atom : atoms) whole_[atom] = true;
    }
  }

  // The outline lists the atoms of a pattern only where it first occurs.
  void indexEntries() {
    for (const Outline::RoleLine& line : reading_.outline.roleLines) {
      for (const Outline::RoleEntry& entry : line.entries) {
        if (entryTexts_.intern(entry.text) == sizeOf(firstEntries_)) firstEntries_.push_back(&entry);
      }
    }
  }

  void indexNames() {
    for (const Outline::Name& name : reading_.outline.names) {
      for (const Span span : name.spans) {
        nameUses_.push_back(span.begin);
        if (name.kind == Outline::Name::Kind::Variable) variableUses_.push_back(span.begin);
      }
    }
    stableSort(nameUses_.begin(), nameUses_.end());
    stableSort(variableUses_.begin(), variableUses_.end());
  }

  static bool hasAny(Span span, const std::vector<Position>& uses) {
    const auto first = std::lower_bound(uses.begin(), uses.end(), span.begin);
    return first != uses.end() && *first < span.end;
  }

  // Each instance of a line lists all its entries, in their order.
  std::vector<WrittenEntry> writtenEntries(const Outline::RoleLine& line) const {
    std::vector<WrittenEntry> written;
    for (const Outline::RoleEntry& entry : line.entries) {
      if (!written.empty() && entry.span.begin == written[0].span.begin) break;
      written.push_back({entry.span});
    }
    for (size_t index = 0; index < written.size(); ++index) {
      Symbols seen;
      std::vector<int>& atoms = written[index].atoms;
      for (size_t instance = index; instance < line.entries.size(); instance += written.size()) {
        const std::string& text = line.entries[instance].text;
        if (const int known = seen.size(); seen.intern(text) < known) continue;
        const std::vector<int>& named = firstEntries_[entryTexts_.find(text)]->atoms;
        atoms.insert(atoms.end(), named.begin(), named.end());
      }
    }
    return written;
  }

  Plan planFor(const Outline::RoleLine& line) {
    Plan plan{&line, line.weight ? ' ' + onOneLine(edits_.textAt(*line.weight)) : ""};
    std::vector<WrittenEntry> written = writtenEntries(line);
    for (size_t index = 0; index < written.size(); ++index) {
      const std::vector<int>& atoms = written[index].atoms;
      std::string text = onOneLine(edits_.textAt(written[index].span));
      const bool absorbed =
          !atoms.empty() && std::all_of(atoms.begin(), atoms.end(), [&](int atom) { return whole_[atom]; });
      std::vector<int> left = atoms;
      std::erase_if(left, [&](int atom) { return moved_[atom]; });
      // A bare "*" gives way to any other line by itself.
      if (line.entries[index].text == "*" || (!absorbed && left.size() == atoms.size())) {
        plan.kept.entries.push_back(std::move(text));
        continue;
      }
      plan.changed = true;
      if (absorbed) continue;
      if (left.empty()) {
        if (move_.weight || !hasAny(written[index].span, nameUses_)) continue;
        plan.carried.entries.push_back(std::move(text));
        for (const int atom : atoms) carried_[atom] = true;
      } else if (plan.isRepeated()) {
        plan.leftOver.insert(plan.leftOver.end(), left.begin(), left.end());
      } else {
        plan.add(spell(left));
      }
    }
    return plan;
  }

  std::string bracketed(Weight weight) const {
    for (const Outline::RoleLine& line : reading_.outline.roleLines) {
      if (problem_.hasProbabilities && line.weight && !line.entries.empty() &&
          line.entries[0].weight == weight)
        return ' ' + onOneLine(edits_.textAt(*line.weight));
    }
    return weight == 1 ? "" : " [" + std::to_string(weight) + ']';
  }

  // Each joins the last line with its role and weight. Gives the lines for those that find none.
  std::string placeMovedAtoms() {
    WeightGroups groups;
    for (int atom = 0; atom < sizeOf(names_); ++atom) {
      if (whole_[atom] || (moved_[atom] && !carried_[atom]))
        groups.add(bracketed(move_.standingAfter(problem_, atom).weight), atom);
    }
    std::string lines;
    for (int group = 0; group < groups.size(); ++group) {
      const std::string weight = groups.weight(group);
      const auto home = std::find_if(plans_.rbegin(), plans_.rend(), [&](const Plan& plan) {
        return plan.line->role == move_.role && !plan.isRepeated() && plan.weight == weight;
      });
      if (home != plans_.rend()) {
        home->add(spell(groups.atoms(group)));
      } else {
        lines += linesOf(syntax::keywordOf(move_.role) + weight, spell(groups.atoms(group)));
      }
    }
    return lines;
  }

  RoleSpelling spell(std::vector<int> atoms) const {
    stableSort(atoms.begin(), atoms.end());
    atoms.erase(std::unique(atoms.begin(), atoms.end()), atoms.end());
    std::vector<std::string_view> wanted;
    wanted.reserve(atoms.size());
    for (const int atom : atoms) wanted.push_back(names_[atom]);
    if (naming_ == Naming::AtomByAtom || wanted.size() == 1) return {{wanted.begin(), wanted.end()}};
    return withRanges(withPatterns(wanted, names_));
  }

  // A weight that has a variable differs from instance to instance, so it is written out for each.
  std::string leftOverLines(const Plan& plan, const std::string& keyword) const {
    const bool varies = plan.line->weight && hasAny(*plan.line->weight, variableUses_);
    WeightGroups groups;
    for (const int atom : plan.leftOver)
      groups.add(varies ? bracketed(standingOf(problem_, atom).weight) : plan.weight, atom);
    std::string lines;
    for (int group = 0; group < groups.size(); ++group)
      lines += linesOf(keyword + groups.weight(group), spell(groups.atoms(group)));
    return lines;
  }

  // A comment at the line's end stays with the first line that takes its place.
  void rewrite(const Plan& plan) {
    const Outline::RoleLine& line = *plan.line;
    const std::string prefix =
        plan.isRepeated() ? onOneLine(edits_.textAt({line.span.begin, line.keyword.begin})) + ' ' : "";
    const std::string keyword(edits_.textAt(line.keyword));
    const std::string lines =
        linesOf(prefix + keyword + plan.weight, plan.kept) + leftOverLines(plan, keyword) +
        linesOf(prefix + syntax::keywordOf(move_.role) + (isMember(move_.role) ? plan.weight : ""),
                plan.carried);
    const size_t firstEnd = lines.find('\n');
    replaceStatement(line.span, lines.substr(0, firstEnd), edits_);
    if (firstEnd + 1 < lines.size()) edits_.insertBelow(line.span.end, lines.substr(firstEnd + 1));
  }

  const Reading& reading_;
  const Problem& problem_;
  const RoleMove& move_;
  Naming naming_;
  TextEdits edits_;
  // By atom.
  std::vector<std::string_view> names_;
  std::vector<bool> moved_;
  std::vector<bool> whole_;
  std::vector<bool> carried_;

  Symbols entryTexts_;
  std::vector<const Outline::RoleEntry*> firstEntries_;  // by text
  std::vector<Position> nameUses_;
  std::vector<Position> variableUses_;
  std::vector<Plan> plans_;
};

}  // namespace

EditedText withRoleLinesFor(const Reading& reading, const RoleMove& move, Naming naming) {
  return RoleLineWriter(reading, move, naming).write();
}

}  // namespace circlet
