#include "formats/editing/renaming.h"

#include <algorithm>

#include "formats/editing/atom_renaming.h"
#include "formats/editing/refusal.h"
#include "formats/editing/theory_text.h"
#include "logic/atom_names.h"
#include "reading/spans.h"

namespace circlet {
namespace {

// As results would show it.
std::string checkedName(const std::string& written, bool mayHaveArguments) {
  std::string name = written;
  std::erase_if(name, [](char c) { return c == ' ' || c == '\t'; });
  const syntax::Tree tree = treeOf(written);
  const bool isAtom = tree.statements.size() == 1 && tree.nodes.size() == 1 &&
                      tree[0].kind == syntax::Kind::Atom && tree.symbols[tree[0].value] == name;
  if (!isAtom || (!mayHaveArguments && predicateOf(name) != name))
    throw Refusal{quote(written) + (mayHaveArguments ? " is not an atom." : " is not a name.")};
  return name;
}

// A capture moves a use from one name to another. That shows even where there is no instance to differ.
bool haveSameUses(const Outline& a, const Outline& b) {
  return std::equal(a.names.begin(), a.names.end(), b.names.begin(), b.names.end(),
                    [](const Outline::Name& one, const Outline::Name& other) {
                      return one.spans.size() == other.spans.size();
                    });
}

Draft withDefinitionRenamed(const Draft& before, const Outline::Name& old, const std::string& name) {
  TextEdits edits = editsOfTheory(before.text());
  for (const Span span : old.spans) edits.replace(span, name);
  ReadOptions options = before.options();
  options.ground = true;
  const Draft ground = before.after({before.text(), {}}, options);
  if (const auto given = options.lets.find(old.name);
      given != options.lets.end() && old.kind == Outline::Name::Kind::Value) {
    const int64_t value = given->second;
    options.lets.erase(given);
    options.lets[name] = value;
  }
  Draft after = before.after(edits.made(), options);
  requireNoErrorFromRenaming(after.reading());
  if (!haveSameUses(before.reading().outline, after.reading().outline) ||
      after.reading().groundText != ground.reading().groundText)
    throw Refusal{name + " already means something here, so the theory would change."};
  return after;
}

}  // namespace

Renamable renamableAt(const Reading& reading, Position place) {
  if (reading.diagnostics.failed()) throw Refusal{"Renaming needs a text without errors."};
  const Outline& outline = reading.outline;
  for (int definition = 0; definition < sizeOf(outline.names); ++definition) {
    for (const Span span : outline.names[definition].spans) {
      if (holds(span, place))
        return {Renamable::Kind::Definition, span, outline.names[definition].name, definition};
    }
  }
  if (reading.unexpanded) throw Refusal{"The atoms of so large a theory are known only after Run."};
  const auto found = std::find_if(outline.occurrences.rbegin(), outline.occurrences.rend(),
                                  [&](const Outline::Occurrence& one) { return holds(one.span, place); });
  if (found == outline.occurrences.rend())
    throw Refusal{"Only an atom, a variable or what a let line names can be renamed."};
  const std::string& name = reading.problem.atoms[found->atom].name;
  const std::string predicate(predicateOf(name));
  const auto hasVariables = [&](const Outline::Occurrence& other) {
    return other.instances > 0 && predicateOf(reading.problem.atoms[other.atom].name) == predicate;
  };
  if (predicate != name && std::any_of(outline.occurrences.begin(), outline.occurrences.end(), hasVariables))
    return {Renamable::Kind::Predicate, found->span, predicate};
  return {Renamable::Kind::Atom, found->span, name};
}

Draft renamed(const Draft& before, Position place, const std::string& newName) {
  const Renamable old = renamableAt(before.reading(), place);
  const std::string name = checkedName(newName, old.kind == Renamable::Kind::Atom);
  if (name == old.name) return before;
  if (old.kind == Renamable::Kind::Definition)
    return withDefinitionRenamed(before, before.reading().outline.names[old.definition], name);
  return withAtomsRenamed(before, {old.name, name, old.kind == Renamable::Kind::Predicate});
}

}  // namespace circlet
