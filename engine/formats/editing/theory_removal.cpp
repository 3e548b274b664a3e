#include "formats/editing/theory_removal.h"

#include <algorithm>
#include <set>

#include "formats/editing/instance_removal.h"
#include "formats/editing/theory_text.h"
#include "language/theory.h"
#include "logic/atom_names.h"

namespace circlet {
namespace {

std::vector<std::string> individualsOf(const syntax::Tree& tree) {
  std::vector<std::string> names;
  for (const syntax::Node& node : tree.individuals)
    names.push_back(node.kind == syntax::Kind::Integer ? std::to_string(node.value)
                                                       : std::string(tree.symbols[node.value]));
  return names;
}

class TheoryRemoval {
 public:
  TheoryRemoval(const Reading& reading, const std::vector<bool>& removed, const ReadOptions& options)
      : before_(reading), tree_(treeOf(reading.texts[0])), edits_(editsOfTheory(reading.texts[0])) {
    removeInstances(tree_, removed, options, edits_);
    writeGivenIntegers(options);
    // The priority line may name what is gone, and would then keep the rest from being read.
    TextEdits trial = edits_;
    if (reading.outline.priorityLine) trial.removeStatement(reading.outline.priorityLine->span);
    const std::string& text = after_.texts.emplace_back(trial.made().text);
    readTheory(text, {}, after_);
    if (reading.outline.priorityLine) prunePriorities(*reading.outline.priorityLine);
    keepRoles();
    keepIndividuals(treeOf(text));
  }

  EditedText made() const { return edits_.made(); }

 private:
  // The statements were numbered under these, and the file must mean the same without them.
  void writeGivenIntegers(const ReadOptions& options) {
    for (const syntax::Statement& statement : tree_.statements) {
      if (statement.sort != syntax::Statement::Sort::Let) continue;
      const auto given = options.lets.find(std::string(tree_.nameOf(statement.definition)));
      if (given != options.lets.end())
        replaceStatement(statement.span, "let " + given->first + " = " + std::to_string(given->second),
                         edits_);
    }
  }

  void prunePriorities(const Outline::PriorityLine& line) {
    std::set<std::string_view> members;
    for (const auto& entry : after_.problem.labels) members.insert(entry.second);
    for (const Atom& atom : after_.problem.atoms) {
      if (isMember(after_.problem.roles[atom.lit.var()])) members.insert(atom.name);
    }
    std::vector<Outline::PriorityEntry> kept = line.entries;
    std::erase_if(kept, [&](const Outline::PriorityEntry& entry) {
      if (!isPattern(entry.text)) return !members.contains(entry.text);
      if (entry.text == "*" || entry.isRepeated) return false;
      const std::string_view stem = stemOf(entry.text);
      for (auto member = members.lower_bound(stem); member != members.end() && member->starts_with(stem);
           ++member) {
        if (matches(entry.text, *member)) return false;
      }
      return true;
    });
    if (kept.size() == line.entries.size()) return;
    if (kept.size() == 1 && kept[0].text == "*") kept.clear();
    std::string text;
    for (size_t index = 0; index < kept.size(); ++index) {
      text += index == 0 ? "priority " : (kept[index].level > kept[index - 1].level ? " > " : ", ");
      text += kept[index].isRepeated ? closedPattern(kept[index].text) : edits_.textAt(kept[index].span);
    }
    replaceStatement(line.span, text, edits_);
  }

  void keepRoles() {
    if (before_.problem.resultKind == ResultKind::Correction && !after_.problem.fixedByDefault.empty())
      edits_.append("vary *  % as they did while the theory had soft formulas\n");
  }

  void keepIndividuals(const syntax::Tree& left) {
    if (std::none_of(left.nodes.begin(), left.nodes.end(),
                     [](const syntax::Node& node) { return node.kind == syntax::Kind::Individuals; }))
      return;
    const std::vector<std::string> named = individualsOf(left);
    const std::set<std::string> stay(named.begin(), named.end());
    std::string arguments;
    bool shadowed = false;
    for (const std::string& name : individualsOf(tree_)) {
      if (stay.contains(name)) continue;
      arguments.append(arguments.empty() ? "(" : ", ").append(name);
      shadowed |= isNamedByLet(name);
    }
    if (arguments.empty()) return;
    const std::string atom = freePredicate() + arguments + ')';
    const std::string lines = "hide " + atom + "  % only removed lines named these\n" + atom + '\n';
    shadowed ? edits_.insert({}, lines) : edits_.append(lines);
  }

  bool isNamedByLet(std::string_view name) const {
    return std::any_of(tree_.definitions.begin(), tree_.definitions.end(),
                       [&](const syntax::Definition& definition) {
                         return definition.sort != syntax::Definition::Sort::Variable &&
                                tree_.symbols[definition.name] == name;
                       });
  }

  // One that no atom has, and no pattern takes in.
  std::string freePredicate() const {
    std::string taken;
    for (const Outline::RoleLine& line : before_.outline.roleLines) {
      for (const Outline::RoleEntry& entry : line.entries) {
        if (entry.text.ends_with('*')) taken += entry.text[0];
      }
    }
    std::string name = "individuals";
    for (const char first : std::string_view("_abcdefghjklmnopqrstuvwxyz")) {
      if (taken.find(name[0]) != std::string::npos) name = first + std::string("_individuals");
    }
    const std::vector<Atom>& atoms = before_.problem.atoms;
    while (std::any_of(atoms.begin(), atoms.end(),
                       [&](const Atom& atom) { return atom.name.starts_with(name); }))
      name += '_';
    return name;
  }

  const Reading& before_;
  syntax::Tree tree_;
  TextEdits edits_;
  Reading after_;
};

}  // namespace

EditedText theoryWithout(const Reading& reading, const std::vector<bool>& removed,
                         const ReadOptions& options) {
  return TheoryRemoval(reading, removed, options).made();
}

}  // namespace circlet
