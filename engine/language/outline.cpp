#include "language/outline.h"

#include <algorithm>
#include <numeric>

#include "reading/natural_order.h"

namespace circlet {
namespace {

constexpr uint64_t kMostMembersShown = 40;

// An expansion makes its atoms in long ascending runs, so merging those saves most comparisons.
std::vector<int> inNaturalOrder(const AtomTable& atoms) {
  const auto before = [&](int a, int b) { return naturallyBefore(atoms.name(a), atoms.name(b)); };
  Symbols predicates;
  std::vector<std::vector<int>> groups;
  for (int atom = 0; atom < atoms.size(); ++atom) {
    const size_t parenthesis = atoms.name(atom).find('(');
    const int group = predicates.intern(
        atoms.name(atom).substr(0, parenthesis == std::string_view::npos ? 0 : parenthesis));
    groups.resize(predicates.size());
    groups[group].push_back(atom);
  }
  std::vector<int> order;
  for (const std::vector<int>& group : groups) order.insert(order.end(), group.begin(), group.end());

  std::vector<int> ends;
  for (int place = 1; place <= sizeOf(order); ++place) {
    if (place == sizeOf(order) || before(order[place], order[place - 1])) ends.push_back(place);
  }
  for (size_t width = 1; width < ends.size(); width *= 2) {
    for (size_t run = 0; run + width < ends.size(); run += 2 * width) {
      std::inplace_merge(order.begin() + (run == 0 ? 0 : ends[run - 1]),
                         order.begin() + ends[run + width - 1],
                         order.begin() + ends[std::min(run + 2 * width, ends.size()) - 1], before);
    }
  }
  return order;
}

std::string membersText(const expansion::ValueSet& set, const expansion::Evaluator& evaluator) {
  std::string text = "{";
  for (uint64_t row = 0; row < std::min(set.size(), kMostMembersShown); ++row) {
    text.append(row > 0 ? ", " : "").append(set.arity() > 1 ? "(" : "");
    for (int column = 0; column < set.arity(); ++column) {
      text += column > 0 ? "," : "";
      evaluator.appendText(text, set.at(row, column));
    }
    text += set.arity() > 1 ? ")" : "";
  }
  return text + (set.size() > kMostMembersShown
                     ? ", … " + std::to_string(set.size() - kMostMembersShown) + " more}"
                     : "}");
}

// Sets of tuples come after those of single values, whose order is more likely meant.
std::vector<std::string> valuesAsWritten(const syntax::Tree& tree) {
  std::vector<std::string> names;
  std::vector<bool> listed(tree.symbols.size());
  const auto add = [&](const syntax::Node& value) {
    if (value.kind != syntax::Kind::Name || listed[value.value]) return;
    listed[value.value] = true;
    names.emplace_back(tree.symbols[value.value]);
  };
  for (const bool tuples : {false, true}) {
    for (int node = 0; node < sizeOf(tree.nodes); ++node) {
      if (tree[node].kind != syntax::Kind::Listed || (tree[node].value > 1) != tuples) continue;
      for (const int member : tree.operandsOf(node)) add(tree[member]);
    }
  }
  for (const syntax::Node& individual : tree.individuals) add(individual);
  return names;
}

// `place` has each atom's index in the problem.
void listOccurrences(const syntax::Tree& tree, const AtomTable& atoms, const std::vector<int>& place,
                     Outline& outline) {
  std::vector<int> lastNode(atoms.size(), syntax::kNoNode);
  for (int node = 0; node < sizeOf(atoms.mentionsByNode()); ++node) {
    const AtomTable::Mentions mentions = atoms.mentionsByNode()[node];
    if (mentions.count == 0) continue;
    const int before = sizeOf(outline.mentionedAtoms);
    const bool writtenOut = tree[node].count == 0;
    if (!writtenOut) outline.mentionedAtoms.push_back(place[mentions.firstAtom]);
    for (const int atom : atoms.othersOf(mentions)) {
      if (std::exchange(lastNode[atom], node) != node) outline.mentionedAtoms.push_back(place[atom]);
    }
    outline.occurrences.push_back({place[mentions.firstAtom], tree[node].span,
                                   writtenOut ? 0 : mentions.count, sizeOf(outline.mentionedAtoms) - before});
  }
}

}  // namespace

void listAtoms(const syntax::Tree& tree, const AtomTable& atoms, Reading& reading) {
  std::vector<int> place(atoms.size());
  reading.problem.atoms.reserve(atoms.size());
  for (const int atom : inNaturalOrder(atoms)) {
    place[atom] = sizeOf(reading.problem.atoms);
    reading.problem.atoms.push_back({std::string(atoms.name(atom)), Lit::of(atoms[atom].var)});
  }
  listOccurrences(tree, atoms, place, reading.outline);
  for (Outline::RoleLine& line : reading.outline.roleLines) {
    for (Outline::RoleEntry& entry : line.entries) {
      for (int& atom : entry.atoms) atom = place[atom];
    }
  }
}

void listNames(expansion::Evaluator& evaluator, Outline& outline) {
  const syntax::Tree& tree = evaluator.tree();
  outline.valueOrder = valuesAsWritten(tree);
  for (int index = 0; index < sizeOf(tree.definitions); ++index) {
    const syntax::Definition& definition = tree.definitions[index];
    Outline::Name name{static_cast<Outline::Name::Kind>(definition.sort),
                       std::string(tree.nameOf(index)),
                       "",
                       {definition.span}};
    name.spans.insert(name.spans.end(), definition.uses.begin(), definition.uses.end());
    if (definition.sort == syntax::Definition::Sort::Variable) {
      name.binder = definition.binder;
      name.scope = {definition.span.end, definition.scopeEnd};
    }
    if (evaluator.setOf(index) != nullptr) name.meaning = membersText(*evaluator.setOf(index), evaluator);
    if (definition.sort == syntax::Definition::Sort::Value && evaluator.valueOf(index))
      evaluator.appendText(name.meaning, *evaluator.valueOf(index));
    outline.names.push_back(std::move(name));
  }
  for (const syntax::Binders& binders : tree.binders) {
    for (const syntax::Binders::Step& step : binders.steps) {
      bool constant = step.variables.size() == 1;
      tree.forEachVariable(step.set, [&](int /*definition*/, int /*mention*/) { constant = false; });
      if (const expansion::ValueSet* const set = constant ? evaluator.set(step.set) : nullptr)
        outline.names[step.variables[0]].meaning = membersText(*set, evaluator);
    }
  }
}

}  // namespace circlet
