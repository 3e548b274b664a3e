#include "formats/editing/instance_removal.h"

#include <set>

#include "language/expansion/expansion.h"

namespace circlet {
namespace {

using Texts = std::vector<std::string>;

std::string withCommas(const Texts& texts) {
  std::string list;
  for (const std::string& text : texts) list.append(list.empty() ? "" : ", ").append(text);
  return list;
}

std::string tupleOf(const Texts& texts) {
  return texts.size() == 1 ? texts[0] : '(' + withCommas(texts) + ')';
}

class InstanceRemover {
 public:
  InstanceRemover(const syntax::Tree& tree, const std::vector<bool>& removed, TextEdits& edits)
      : tree_(tree), removed_(removed), edits_(edits) {
    for (int definition = 0; definition < sizeOf(tree.definitions); ++definition)
      definedNames_.emplace(tree.nameOf(definition));
  }

  void run(const ReadOptions& options) {
    expansion::Expansion expansion(tree_, options,
                                   [&](const expansion::Instance& instance) { note(instance); });
    expansion.evaluator().budget().lift();
    for (const syntax::Statement& statement : tree_.statements) {
      line_ = {.variables = variablesOf(statement)};
      expansion.expand(statement);
      if (line_.leaving.empty()) continue;
      if (line_.staying.empty() || tree_.binders[statement.repeats.back()].isImplicit) {
        edits_.removeStatement(statement.span);
      } else {
        addCondition(tree_.binders[statement.repeats.back()]);
      }
    }
  }

 private:
  struct Line {
    std::vector<int> variables;
    // The values of the variables, for each instance.
    Texts leaving = {};
    Texts staying = {};
    bool hasDefinedName = false;  // among those values
  };

  std::vector<int> variablesOf(const syntax::Statement& statement) const {
    std::vector<int> variables;
    for (const int binders : statement.repeats) {
      for (const syntax::Binders::Step& step : tree_.binders[binders].steps)
        variables.insert(variables.end(), step.variables.begin(), step.variables.end());
    }
    return variables;
  }

  void note(const expansion::Instance& instance) {
    if (instance.statement.listsEntries()) return;
    Texts values;
    for (const int variable : line_.variables) {
      instance.evaluator.appendText(values.emplace_back(), instance.evaluator.valueOf(variable).value());
      line_.hasDefinedName |= definedNames_.contains(values.back());
    }
    (removed_[next_++] ? line_.leaving : line_.staying).push_back(tupleOf(values));
  }

  std::string freshName(const std::string& stem) {
    for (int number = 1;; ++number) {
      std::string name = stem + std::to_string(number);
      if (tree_.symbols.find(name) == Symbols::kNone && definedNames_.insert(name).second) return name;
    }
  }

  // The condition must tell the instances apart, so a variable that a later one hides gets a name of its own.
  Texts distinctNames() {
    Texts names;
    for (const int variable : line_.variables) names.emplace_back(tree_.nameOf(variable));
    for (auto name = names.begin(); name != names.end(); ++name) {
      if (*name != "_" && std::find(name + 1, names.end(), *name) == names.end()) continue;
      *name = freshName(*name == "_" ? "v" : *name);
      const syntax::Definition& definition = tree_.definitions[line_.variables[name - names.begin()]];
      edits_.replace(definition.span, *name);
      for (const Span use : definition.uses) edits_.replace(use, *name);
    }
    return names;
  }

  std::string condition() {
    const std::string tuple = tupleOf(distinctNames());
    const bool listsStaying = line_.leaving.size() > std::max<size_t>(kFewInstances, line_.staying.size());
    const Texts& listed = listsStaying ? line_.staying : line_.leaving;
    std::string set = '{' + withCommas(listed) + '}';
    if (line_.hasDefinedName) {
      // At the top of the file, no name stands for anything else yet.
      const std::string name = freshName("Instances");
      edits_.insert({}, "let " + name + " = " + std::exchange(set, name) + '\n');
    } else if (listed.size() == 1 && line_.variables.size() == 1) {
      return tuple + (listsStaying ? " = " : " != ") + listed[0];
    }
    return tuple + (listsStaying ? " in " : " not in ") + set;
  }

  void addCondition(const syntax::Binders& binders) {
    // A value must not touch the parenthesis of the body, or the full stop before it.
    const std::string_view rest = edits_.textAfter(binders.span.end);
    const std::string added = condition() + (rest.starts_with('(') || rest.starts_with('.') ? " " : "");
    if (binders.condition == syntax::kNoNode) return edits_.insert(binders.span.end, " where " + added);
    const bool loose = tree_[binders.condition].kind > syntax::Kind::And &&
                       tree_[binders.condition].kind < syntax::Kind::CompareValues;
    if (loose) edits_.insert(binders.conditionBegin, "(");
    edits_.insert(binders.span.end, (loose ? ") & " : " & ") + added);
  }

  // So many read better as exceptions, however few stay.
  static constexpr size_t kFewInstances = 3;

  const syntax::Tree& tree_;
  const std::vector<bool>& removed_;
  TextEdits& edits_;
  std::set<std::string> definedNames_;
  Line line_;
  int next_ = 0;
};

}  // namespace

void removeInstances(const syntax::Tree& tree, const std::vector<bool>& removed, const ReadOptions& options,
                     TextEdits& edits) {
  InstanceRemover(tree, removed, edits).run(options);
}

}  // namespace circlet
