#include "language/variable_slips.h"

#include <algorithm>
#include <unordered_map>

#include "language/meant_variables.h"

namespace circlet {
namespace {

void warnOfUnboundArguments(const syntax::Tree& tree, Diagnostics& diagnostics) {
  if (tree.plainArguments.empty()) return;
  const std::vector<Meant> meant = meaningsOfArguments(tree);
  std::unordered_map<int, const syntax::Definition*> definitions;
  for (const syntax::Definition& definition : tree.definitions)
    definitions.emplace(definition.name, &definition);

  for (auto argument = tree.plainArguments.begin(); argument != tree.plainArguments.end();) {
    const int statement = argument->statement;
    std::vector<syntax::PlainArgument> suspects;
    for (; argument != tree.plainArguments.end() && argument->statement == statement; ++argument) {
      const bool suspect = meant[argument->name] != Meant::Individual;
      const auto same = [&](const syntax::PlainArgument& other) { return other.name == argument->name; };
      if (suspect && suspects.size() < 10 && std::none_of(suspects.begin(), suspects.end(), same))
        suspects.push_back(*argument);
    }
    const auto isVariable = [&](const syntax::PlainArgument& one) {
      return meant[one.name] == Meant::Variable;
    };
    if (std::none_of(suspects.begin(), suspects.end(), isVariable)) continue;
    const std::string first = quote(tree.symbols[suspects[0].name]);
    const auto definition = definitions.find(suspects[0].name);
    if (definition != definitions.end() && definition->second->sort != syntax::Definition::Sort::Variable) {
      diagnostics.warning(suspects[0].span, first + " is just a name here: line " +
                                                std::to_string(definition->second->span.begin.line) +
                                                " gives it a meaning only for the lines below that");
      continue;
    }
    std::string head;
    for (const syntax::PlainArgument& suspect : suspects)
      head.append(head.empty() ? "forall " : ", ").append(tree.symbols[suspect.name]);
    head += ':';
    const Position start = tree.statements[statement].span.begin;
    diagnostics.warning(
        suspects[0].span,
        first + " is one individual here, and not a variable; to speak of all, begin with " + quote(head),
        {{"Add " + head, {{{start, start}, head + ' '}}}});
  }
}

void warnOfUnusedVariables(const syntax::Tree& tree, const syntax::Binders& binders,
                           Diagnostics& diagnostics) {
  for (const syntax::Binders::Step& step : binders.steps) {
    // A tuple has to be taken whole, so one part in use is enough.
    const auto meant = [&](int variable) { return !tree.definitions[variable].uses.empty(); };
    const int first = step.variables[0];
    if (std::any_of(step.variables.begin(), step.variables.end(), meant) ||
        tree.nameOf(first).starts_with('_'))
      continue;
    diagnostics.warning(
        tree.definitions[first].span,
        "the variable " + quote(tree.nameOf(first)) + " is never used, so each of its values gives the same");
  }
}

void warnOfIndividualsAsVariables(const syntax::Tree& tree, const syntax::Binders& binders,
                                  Diagnostics& diagnostics) {
  for (const syntax::Binders::Step& step : binders.steps) {
    const syntax::Definition& variable = tree.definitions[step.variables[0]];
    const auto isIt = [&](const syntax::Node& node) {
      return node.kind == syntax::Kind::Name && node.value == variable.name;
    };
    if (tree.symbols[variable.name].size() > 1 &&
        std::any_of(tree.individuals.begin(), tree.individuals.end(), isIt))
      diagnostics.warning(variable.span,
                          "after \"?-\", " + quote(tree.symbols[variable.name]) +
                              " is a variable; to ask about that one individual, write \"query\"");
  }
}

void warnOfNoInstance(const syntax::Tree& tree, const syntax::Binders& binders,
                      const expansion::Bindings& bindings, Diagnostics& diagnostics) {
  const std::optional<int> step = bindings.alwaysEmptyStep();
  if (!step) {
    diagnostics.warning(tree[binders.condition].span,
                        "no binding meets this condition, so there is no instance");
    return;
  }
  const syntax::Node& set = tree[binders.steps[*step].set];
  diagnostics.warning(set.span, set.kind == syntax::Kind::Individuals
                                    ? "this ranges over an empty set: no atom names an individual yet. Add a "
                                      "fact such as bird(tweety), or write \"in\" and a set"
                                    : "this set is empty, so there is no instance");
}

}  // namespace

void warnOfVariableSlips(const syntax::Tree& tree, const expansion::Instantiator& instantiator,
                         Diagnostics& diagnostics) {
  warnOfUnboundArguments(tree, diagnostics);
  for (int index = 0; index < sizeOf(tree.binders); ++index) {
    if (tree.binders[index].isImplicit) {
      warnOfIndividualsAsVariables(tree, tree.binders[index], diagnostics);
    } else {
      warnOfUnusedVariables(tree, tree.binders[index], diagnostics);
    }
    const expansion::Bindings* const bindings = instantiator.usedBindings(index);
    if (bindings != nullptr && !bindings->hadInstance())
      warnOfNoInstance(tree, tree.binders[index], *bindings, diagnostics);
  }
}

}  // namespace circlet
