#include "language/variable_predicates.h"

#include <map>
#include <set>

#include "language/syntax/lexer.h"
#include "language/value_names.h"
#include "logic/atom_names.h"

namespace circlet {
namespace {

// Each fix goes through the whole text.
constexpr int kMostPredicateFixes = 10;

// What the "let" line of this definition names.
int bodyOfLet(const syntax::Tree& tree, int definition) {
  for (const syntax::Statement& statement : tree.statements) {
    if (statement.sort == syntax::Statement::Sort::Let && statement.definition == definition)
      return statement.body;
  }
  return syntax::kNoNode;
}

// The names that it stands for, as far as they are written out.
std::set<std::string, std::less<>> namesTakenBy(const syntax::Tree& tree, int definition) {
  std::set<std::string, std::less<>> names;
  const auto note = [&](int node) {
    if (tree[node].kind == syntax::Kind::Name) names.emplace(tree.symbols[tree[node].value]);
  };
  if (tree.definitions[definition].sort == syntax::Definition::Sort::Value) note(bodyOfLet(tree, definition));
  for (const syntax::Binders& binders : tree.binders) {
    for (const syntax::Binders::Step& step : binders.steps) {
      const auto place = std::find(step.variables.begin(), step.variables.end(), definition);
      if (place == step.variables.end()) continue;
      int set = step.set;
      while (tree[set].kind == syntax::Kind::NamedSet)
        set = bodyOfLet(tree, static_cast<int>(tree[set].value));
      if (tree[set].kind != syntax::Kind::Listed) continue;
      const std::span<const int> values = tree.operandsOf(set);
      for (size_t at = place - step.variables.begin(); at < values.size(); at += step.variables.size())
        note(values[at]);
    }
  }
  return names;
}

// The atoms of the values change too, or the variable's would not be the same ones.
Fix asArgumentOfHolds(std::string_view text, const syntax::Tree& tree, const ValueNames& values,
                      int definition) {
  const std::string_view variable = tree.nameOf(definition);
  const auto names = namesTakenBy(tree, definition);
  Fix fix{"Write holds(" + std::string(variable) + ",…)", {}};
  Lexer lexer(text);
  for (Token name = lexer.next(), next; name.kind != Tok::End; name = next) {
    next = lexer.next();
    if (name.kind != Tok::Name || next.kind != Tok::Open) continue;
    const std::string plain = plainName(name.text);
    if (names.contains(plain) || (plain == variable && values.at(plain, name.span.begin) != syntax::kNoNode))
      fix.edits.push_back({{name.span.begin, next.span.end}, "holds(" + std::string(name.text) + ","});
  }
  return fix;
}

// Whoever writes "c(v,c)" knows that the two are different things.
bool isOwnArgument(const syntax::Tree& tree, int atom, int definition) {
  for (const int argument : tree.operandsOf(atom)) {
    for (int part = tree[argument].first; part <= argument; ++part) {
      if (tree[part].kind == syntax::Kind::Variable && tree[part].value == definition) return true;
    }
  }
  return false;
}

}  // namespace

void warnOfVariablesAsPredicates(std::string_view text, const syntax::Tree& tree, Diagnostics& diagnostics) {
  if (tree.definitions.empty()) return;
  const ValueNames values(tree);
  std::map<int, Span> firstUses;  // by definition
  for (int node = 0; node < sizeOf(tree.nodes); ++node) {
    if (tree[node].kind != syntax::Kind::Atom) continue;
    const int definition = values.at(predicateOf(tree.symbols[tree[node].value]), tree[node].span.begin);
    if (definition != syntax::kNoNode && !isOwnArgument(tree, node, definition))
      firstUses.try_emplace(definition, tree[node].span);
  }
  int warned = 0;
  for (const auto& [definition, span] : firstUses) {
    // A number could be no predicate, so "let n = 8" and "n(a)" only share a letter.
    if (tree.definitions[definition].sort == syntax::Definition::Sort::Value &&
        tree[bodyOfLet(tree, definition)].kind != syntax::Kind::Name)
      continue;
    const std::string name(tree.nameOf(definition));
    std::vector<Fix> fixes;
    if (++warned <= kMostPredicateFixes) fixes.push_back(asArgumentOfHolds(text, tree, values, definition));
    diagnostics.warning(span,
                        quote(name) + " is a predicate of its own here, and is not replaced by its value; " +
                            "a variable can only be an argument, as in holds(" + name + ",…)",
                        std::move(fixes));
  }
}

}  // namespace circlet
