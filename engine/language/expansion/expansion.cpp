#include "language/expansion/expansion.h"

namespace circlet::expansion {

std::optional<SyntaxError> Expansion::expand(const syntax::Statement& statement) {
  const bool sound =
      statement.sort == syntax::Statement::Sort::Let ? define(statement) : repeat(statement, 0);
  return sound ? std::nullopt : std::optional(evaluator_.takeFault());
}

bool Expansion::define(const syntax::Statement& statement) {
  const syntax::Tree& tree = evaluator_.tree();
  if (!isValue(tree[statement.body].kind)) {
    evaluator_.assign(statement.definition, evaluator_.set(statement.body));
    return evaluator_.setOf(statement.definition) != nullptr;
  }
  Value value;
  if (const auto given = options_.lets.find(std::string(tree.nameOf(statement.definition)));
      given != options_.lets.end()) {
    value = {given->second};
  } else if (!evaluator_.evaluate(statement.body, value)) {
    return false;
  }
  const bool tooLong = tree[statement.body].kind == syntax::Kind::LongInteger && value.isSymbol;
  if (tooLong) return evaluator_.requireInteger(statement.body, value);
  evaluator_.assign(statement.definition, value);
  return true;
}

bool Expansion::repeat(const syntax::Statement& statement, size_t depth) {
  if (depth == statement.repeats.size()) return instantiate(statement);
  bool sound = true;
  const bool bound = instantiator_.bindings(statement.repeats[depth]).forEach([&] {
    return sound = repeat(statement, depth + 1);
  });
  return bound && sound;
}

bool Expansion::instantiate(const syntax::Statement& statement) {
  if (!weigh(statement)) return false;
  if (statement.listsEntries()) return instantiateEntries(statement);
  label_.clear();
  if (statement.label) {
    label_ = statement.label->name;
    if (!appendArguments(statement.label->arguments, label_)) return false;
    // A label that is just a variable has no name of its own.
    if (!statement.label->arguments.empty())
      statement.label->name.empty() ? label_.erase(0, 1) : label_ += ')';
  }
  const Truth truth = instantiator_.instantiate(statement.body);
  if (truth == Truth::Failed) return false;
  if (truth == Truth::True && statement.sort == syntax::Statement::Sort::Hard) return true;
  if (truth != Truth::Open && !statement.repeats.empty()) evaluator_.budget().countOccurrence();
  if (!visit_) return true;
  if (truth != Truth::Open)
    decided_.nodes = {{.kind = syntax::Kind::Constant, .value = truth == Truth::True ? 1 : 0}};
  visit_({statement, evaluator_, truth == Truth::Open ? instantiator_.formula() : decided_, label_, entries_,
          weight_});
  return true;
}

bool Expansion::weigh(const syntax::Statement& statement) {
  Value weight{statement.probability.empty() ? 1 : weightOfProbability(statement.probability).value_or(1)};
  if (statement.weight != syntax::kNoNode &&
      !(evaluator_.evaluate(statement.weight, weight) && evaluator_.requireInteger(statement.weight, weight)))
    return false;
  weight_ = weight.number;
  if (weight_ < 0)
    evaluator_.fail(
        {statement.weightSpan, "a weight is from 0 up, but this one is " + std::to_string(weight_)});
  return weight_ >= 0;
}

bool Expansion::instantiateEntries(const syntax::Statement& statement) {
  entries_.clear();
  int levelShift = 0;
  for (std::span<const syntax::RoleEntry> rest = statement.entries; !rest.empty();) {
    size_t count = 1;
    while (count < rest.size() && rest[count].binders == rest[0].binders) ++count;
    const std::span<const syntax::RoleEntry> group = rest.first(count);
    rest = rest.subspan(count);
    if (group[0].binders == syntax::kNoNode) {
      if (!addEntries(group, levelShift)) return false;
      continue;
    }
    const int levels = group.back().level - group[0].level + 1;
    bool sound = true;
    const bool bound = instantiator_.bindings(group[0].binders).forEach([&] {
      return sound = addEntries(group, std::exchange(levelShift, levelShift + levels));
    });
    if (!bound || !sound) return false;
    levelShift -= levels;
  }
  if (statement.entries.empty() && !statement.repeats.empty()) evaluator_.budget().countOccurrence();
  // A priority line whose binders have no instance ranks nothing.
  if (visit_ && (!entries_.empty() || statement.entries.empty()))
    visit_({statement, evaluator_, decided_, label_, entries_, weight_});
  return true;
}

bool Expansion::addEntries(std::span<const syntax::RoleEntry> entries, int levelShift) {
  constexpr int kMostLevels = 10'000;
  const syntax::Tree& tree = evaluator_.tree();
  for (const syntax::RoleEntry& entry : entries) {
    const bool atom = entry.atom != syntax::kNoNode;
    const Span span = atom ? tree[entry.atom].span : entry.pattern.span;
    const std::span<const int> arguments = atom ? tree.operandsOf(entry.atom) : entry.pattern.arguments;
    std::string text(atom ? tree.symbols[tree[entry.atom].value] : entry.pattern.name);
    if (levelShift > kMostLevels) evaluator_.fail({span, "binders may make at most 10,000 levels"});
    if (levelShift > kMostLevels || !appendArguments(arguments, text)) return false;
    text += entry.pattern.patternEnd.value_or(arguments.empty() ? "" : ")");
    if (!evaluator_.bound().empty()) evaluator_.budget().countOccurrence();
    if (visit_)
      entries_.push_back(
          {std::move(text), span, entry.atom, entry.level + levelShift, entry.binders != syntax::kNoNode});
  }
  return true;
}

// Leaves the parenthesis open.
bool Expansion::appendArguments(std::span<const int> arguments, std::string& text) {
  for (const int& argument : arguments) {
    Value value;
    if (!evaluator_.evaluate(argument, value)) return false;
    text += &argument == arguments.data() ? '(' : ',';
    if (visit_) evaluator_.appendText(text, value);
  }
  return true;
}

}  // namespace circlet::expansion
