#include "language/expansion/matches.h"

#include <algorithm>

#include "work/stable_sort.h"

namespace circlet::expansion {
namespace {

constexpr ValueSet::Row kLargestIndexedSet = 2'000'000;
// Each "abs" doubles the values to look up.
constexpr size_t kMostTargetsAfterAbs = 1 << 16;
constexpr int kStepsInMatch = 12;

int stepOf(const syntax::Binders& binders, int definition) {
  for (int step = 0; step < sizeOf(binders.steps); ++step) {
    const std::vector<int>& variables = binders.steps[step].variables;
    if (std::find(variables.begin(), variables.end(), definition) != variables.end()) return step;
  }
  return -1;
}

// The value of one operand that gives `target`, if the other operand is `other`.
std::optional<int64_t> undone(syntax::Kind kind, bool inLeft, int64_t other, int64_t target) {
  WeightSum value = -WeightSum{target};
  if (kind == syntax::Kind::Add) value = WeightSum{target} - other;
  if (kind == syntax::Kind::Subtract) value = inLeft ? WeightSum{target} + other : WeightSum{other} - target;
  if (kind == syntax::Kind::Multiply) {
    if (WeightSum{target} % other != 0) return std::nullopt;
    value = WeightSum{target} / other;
  }
  return value < INT64_MIN || value > INT64_MAX ? std::nullopt : std::optional(static_cast<int64_t>(value));
}

}  // namespace

int lastStepOf(const syntax::Tree& tree, const syntax::Binders& binders, int node) {
  int last = -1;
  tree.forEachVariable(
      node, [&](int definition, int /*mention*/) { last = std::max(last, stepOf(binders, definition)); });
  return last;
}

class Matcher::Planner {
 public:
  Planner(const syntax::Tree& tree, const syntax::Binders& binders, int step)
      : tree_(tree), binders_(binders), step_(step) {}

  void consider(int conjunct, std::vector<Matcher>& matchers) const {
    const syntax::Node& node = tree_[conjunct];
    const bool equation =
        node.kind == syntax::Kind::CompareValues && node.relation == syntax::Relation::Equal;
    if (!equation && node.kind != syntax::Kind::Member) return;
    const std::span<const int> operands = tree_.operandsOf(conjunct);
    const int partCount = sizeOf(operands) - (equation ? 0 : 1);
    if (!equation && (!isKnown(operands.back()) || partCount > 32)) return;
    for (int part = 0; part < partCount; ++part) {
      std::optional<Matcher> matcher = solving(operands[part]);
      if (!matcher || (equation && !isKnown(operands[1 - part]))) continue;
      (equation ? matcher->equalTo_ : matcher->member_) = equation ? operands[1 - part] : conjunct;
      matcher->position_ = part;
      for (int other = 0; other < partCount; ++other)
        matcher->known_ |= isKnown(operands[other]) ? 1U << other : 0;
      matchers.push_back(std::move(*matcher));
    }
  }

 private:
  bool isKnown(int node) const { return lastStepOf(tree_, binders_, node) < step_; }

  std::optional<Matcher> solving(int expression) const {
    if (lastStepOf(tree_, binders_, expression) != step_) return std::nullopt;
    Matcher matcher;
    matcher.expression_ = expression;
    int mentions = 0;
    tree_.forEachVariable(expression, [&](int definition, int mention) {
      if (stepOf(binders_, definition) != step_) return;
      ++mentions;
      matcher.variable_ = definition;
      matcher.mention_ = mention;
    });
    const std::vector<int>& variables = binders_.steps[step_].variables;
    matcher.column_ = static_cast<int>(std::find(variables.begin(), variables.end(), matcher.variable_) -
                                       variables.begin());
    matcher.undoable_ = mentions == 1;
    for (int node = matcher.mention_; node <= expression; ++node) {
      const bool isOneWay = tree_[node].kind >= syntax::Kind::Divide;
      if (isOneWay && tree_[node].first <= matcher.mention_) matcher.undoable_ = false;
    }
    // An index lasts only if nothing but the variable changes.
    bool indexable = true;
    tree_.forEachVariable(
        expression, [&](int definition, int /*mention*/) { indexable &= definition == matcher.variable_; });
    tree_.forEachVariable(binders_.steps[step_].set,
                          [&](int /*definition*/, int /*mention*/) { indexable = false; });
    return matcher.undoable_ || indexable ? std::optional(std::move(matcher)) : std::nullopt;
  }

  const syntax::Tree& tree_;
  const syntax::Binders& binders_;
  int step_;
};

std::vector<Matcher> Matcher::allFor(const syntax::Tree& tree, const syntax::Binders& binders, int step,
                                     std::span<const int> conjuncts) {
  std::vector<Matcher> matchers;
  for (const int conjunct : conjuncts) Planner(tree, binders, step).consider(conjunct, matchers);
  // An equation leaves fewest, and so spares the others most.
  std::stable_partition(matchers.begin(), matchers.end(),
                        [](const Matcher& matcher) { return matcher.equalTo_ != syntax::kNoNode; });
  return matchers;
}

bool Matcher::find(Evaluator& evaluator, const ValueSet& set, ValueSet::Row most,
                   std::vector<ValueSet::Row>& rows) {
  // Arithmetic on a name is an error, which trying each member will report.
  if (expression_ != mention_ && !set.hasOnlyIntegers(column_)) return false;
  if (!findTargets(evaluator, most) ||
      !(undoable_ ? undoArithmetic(evaluator) : indexExpression(evaluator, set)))
    return false;
  rows.clear();
  for (const Value& target : targets_)
    (undoable_ ? set : *index_).findRows(undoable_ ? 1U << column_ : 1U, std::span(&target, 1), rows);
  evaluator.budget().countSteps(kStepsInMatch * static_cast<int64_t>(1 + targets_.size() + rows.size()));
  stableSort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows.size() < most;
}

// The values that the expression may have.
bool Matcher::findTargets(Evaluator& evaluator, ValueSet::Row most) {
  targets_.clear();
  if (equalTo_ != syntax::kNoNode) return evaluator.evaluate(equalTo_, targets_.emplace_back());
  const std::span<const int> operands = evaluator.tree().operandsOf(member_);
  const ValueSet* const members = evaluator.set(operands.back());
  if (members == nullptr || (members->size() > 0 && members->arity() != sizeOf(operands) - 1)) return false;
  if (members->size() == 0) return true;
  matches_.clear();
  if (known_ == 0) {
    if (members->size() >= most || members->size() > Budget::kMostBindings) return false;
    for (ValueSet::Row row = 0; row < members->size(); ++row) matches_.push_back(row);
  } else {
    key_.clear();
    for (int part = 0; part < members->arity(); ++part) {
      if ((known_ >> part & 1) != 0 && !evaluator.evaluate(operands[part], key_.emplace_back())) return false;
    }
    members->findRows(known_, key_, matches_);
  }
  for (const ValueSet::Row row : matches_) targets_.push_back(members->at(row, position_));
  return true;
}

// Goes down the expression to the variable.
bool Matcher::undoArithmetic(Evaluator& evaluator) {
  const syntax::Tree& tree = evaluator.tree();
  for (int node = expression_; node != mention_;) {
    const syntax::Kind kind = tree[node].kind;
    const int right = syntax::Tree::rightOf(node);
    const bool inLeft = mention_ < tree[right].first;
    Value other;
    if (kind > syntax::Kind::Abs &&
        (!evaluator.evaluate(inLeft ? right : tree.leftOf(node), other) || other.isSymbol))
      return false;
    if ((kind == syntax::Kind::Multiply && other.number == 0) ||
        (kind == syntax::Kind::Abs && targets_.size() > kMostTargetsAfterAbs))
      return false;
    key_.clear();
    for (const Value target : targets_) {
      if (target.isSymbol) continue;
      if (kind == syntax::Kind::Abs) key_.push_back(target);
      if (const std::optional<int64_t> value = undone(kind, inLeft, other.number, target.number))
        key_.push_back({*value});
    }
    targets_.swap(key_);
    node = inLeft ? tree.leftOf(node) : right;
  }
  return true;
}

bool Matcher::indexExpression(Evaluator& evaluator, const ValueSet& set) {
  if (index_ || indexFailed_) return !indexFailed_;
  indexFailed_ = true;
  if (set.size() > kLargestIndexedSet) return false;
  std::vector<Value> values;
  for (ValueSet::Row row = 0; row < set.size(); ++row) {
    evaluator.budget().countBinding();
    evaluator.assign(variable_, set.at(row, column_));
    if (!evaluator.evaluate(expression_, values.emplace_back())) return false;
  }
  index_ = ValueSet::column(std::move(values));
  indexFailed_ = false;
  return true;
}

}  // namespace circlet::expansion
