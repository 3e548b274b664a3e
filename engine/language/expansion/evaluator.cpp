#include "language/expansion/evaluator.h"

#include <array>
#include <charconv>

#include "language/syntax/suggestions.h"

namespace circlet::expansion {
namespace {

using syntax::Kind;
using syntax::Tree;

constexpr int kStepsInFault = 2000;
constexpr int kStepsInLookup = 10;
constexpr size_t kLongestTerm = 1000;
constexpr ValueSet::Row kLargestCombinedSet = 1'000'000;

}  // namespace

bool Evaluator::calculate(int root, Value& value) {
  const int first = tree_[root].first;
  budget_.countSteps(root - first + 1);
  if (sizeOf(stack_) <= root - first) stack_.resize(root - first + 1);
  Value* next = stack_.data();
  for (int node = first; node <= root; ++node) {
    const syntax::Node& part = tree_[node];
    if (part.kind < Kind::Variable) {
      *next++ = {part.value, part.kind != Kind::Integer};
    } else if (part.kind == Kind::Variable) {
      if (!values_[part.value]) return failSilently();
      *next++ = *values_[part.value];
    } else if (part.kind == Kind::Term) {
      next -= part.count;
      if (!makeTerm(node, next++)) return false;
    } else {
      const Value right = next[-1];
      const bool unary = part.kind <= Kind::Abs;
      if (!unary) --next;
      if (right.isSymbol || next[-1].isSymbol)
        return (unary || requireInteger(tree_.leftOf(node), next[-1])) &&
               requireInteger(Tree::rightOf(node), right);
      if (!apply(node, next[-1].number, right.number)) return false;
    }
  }
  value = next[-1];
  return true;
}

// A term is the symbol of its text. It takes the place of its first argument.
bool Evaluator::makeTerm(int node, Value* arguments) {
  std::string text(tree_.symbols[tree_[node].value]);
  for (int index = 0; index < tree_[node].count; ++index)
    appendText(text += index == 0 ? '(' : ',', arguments[index]);
  text += ')';
  budget_.countSteps(kStepsInLookup + sizeOf(text) / 4);
  if (text.size() > kLongestTerm) {
    fail({tree_[node].span, "a term may be at most 1,000 characters long"});
    return false;
  }
  const int written = tree_.symbols.find(text);
  arguments[0] = {written != Symbols::kNone ? written : tree_.symbols.size() + terms_.intern(text), true};
  return true;
}

std::string_view Evaluator::textOf(Value symbol) const {
  return symbol.number < tree_.symbols.size() ? tree_.symbols[symbol.number]
                                              : terms_[symbol.number - tree_.symbols.size()];
}

bool Evaluator::isNamed(Value value) const {
  return value.isSymbol && textOf(value)[0] != '-' && !isDigit(textOf(value)[0]);
}

bool Evaluator::apply(int node, int64_t& left, int64_t right) {
  const Kind kind = tree_[node].kind;
  bool overflows = false;
  if (kind == Kind::Add) {
    overflows = __builtin_add_overflow(left, right, &left);
  } else if (kind == Kind::Subtract) {
    overflows = __builtin_sub_overflow(left, right, &left);
  } else if (kind == Kind::Multiply) {
    overflows = __builtin_mul_overflow(left, right, &left);
  } else if (kind == Kind::Negate || kind == Kind::Abs) {
    if (kind == Kind::Negate || left < 0) overflows = __builtin_sub_overflow(int64_t{0}, left, &left);
  } else if (right == 0) {
    fail({tree_[node].span, "division by zero"});
    return false;
  } else if (right == -1) {
    overflows = __builtin_sub_overflow(int64_t{0}, kind == Kind::Divide ? left : 0, &left);
  } else {
    // C++ rounds toward zero.
    const int64_t rest = left % right;
    const bool roundedUp = rest != 0 && (rest < 0) != (right < 0);
    left = kind == Kind::Divide ? left / right - (roundedUp ? 1 : 0) : rest + (roundedUp ? right : 0);
  }
  if (overflows) fail({tree_[node].span, "overflow: the result does not fit in 64 bits"});
  return !overflows;
}

bool Evaluator::requireInteger(int node, Value value) {
  if (!value.isSymbol) return true;
  budget_.countSteps(kStepsInFault);
  if (hasFault()) return false;
  const std::string_view text = textOf(value);
  if (!isNamed(value)) {
    fail({tree_[node].span, "overflow: " + quote(text) + " does not fit in 64 bits"});
  } else if (tree_[node].kind == Kind::Name) {
    fault_ = syntax::notANumber(tree_, node);
  } else {
    fail({tree_[node].span,
          quote(text) + " is a name, and only numbers can be calculated with or put in order"});
  }
  return false;
}

bool Evaluator::requireArity(const ValueSet& set, int arity, Span span) {
  if (set.size() == 0 || set.arity() == arity) return true;
  const auto shape = [](int parts) {
    return parts == 1 ? std::string("a single value") : "a tuple of " + std::to_string(parts);
  };
  fail({span, "each member of this set is " + shape(set.arity()) + ", and not " + shape(arity)});
  return false;
}

const ValueSet* Evaluator::set(int node) {
  if (tree_[node].kind == Kind::NamedSet) {
    if (sets_[tree_[node].value] == nullptr) failSilently();
    return sets_[tree_[node].value];
  }
  budget_.countSteps(kStepsInLookup);
  const auto [entry, isNew] = cachedSets_.try_emplace(node);
  CachedSet& cached = entry->second;
  if (cached.constant) return &cached.set;
  std::optional<ValueSet> built = build(node);
  if (!built) return nullptr;
  cached = {isNew, std::move(*built)};
  if (isNew)
    tree_.forEachVariable(node, [&](int /*definition*/, int /*mention*/) { cached.constant = false; });
  return &cached.set;
}

std::optional<ValueSet> Evaluator::combine(int node) {
  const Kind kind = tree_[node].kind;
  const ValueSet* const left = set(tree_.operandsOf(node)[0]);
  const ValueSet* const right = left != nullptr ? set(tree_.operandsOf(node)[1]) : nullptr;
  if (right == nullptr) return std::nullopt;
  const int arity = (left->size() > 0 ? left : right)->arity();
  if (!requireArity(*right, arity, tree_[tree_.operandsOf(node)[1]].span)) return std::nullopt;
  std::vector<Value> cells;
  for (const ValueSet* const side : {left, kind == Kind::Union ? right : nullptr}) {
    if (side != nullptr && side->size() > kLargestCombinedSet) {
      fail({tree_[node].span,
            "this would go through a set of over 1,000,000 members; use a condition, such as \"where x not "
            "in B\""});
      return std::nullopt;
    }
    for (ValueSet::Row row = 0; side != nullptr && row < side->size(); ++row) {
      budget_.countBinding();
      for (int column = 0; column < arity; ++column) cells.push_back(side->at(row, column));
      const bool inRight =
          kind != Kind::Union && right->size() > 0 && right->contains(std::span(cells).last(arity));
      if (inRight != (kind == Kind::Inter)) cells.resize(cells.size() - arity);
    }
  }
  return ValueSet::listed(arity, std::move(cells));
}

std::optional<ValueSet> Evaluator::build(int node) {
  if (tree_[node].kind >= Kind::Union) return combine(node);
  const std::span<const int> operands = tree_.operandsOf(node);
  if (tree_[node].kind == Kind::Range) {
    std::array<Value, 2> ends;
    for (const size_t end : {0, 1}) {
      if (!evaluate(operands[end], ends[end]) || !requireInteger(operands[end], ends[end]))
        return std::nullopt;
    }
    return ValueSet::range(ends[0].number, ends[1].number);
  }
  std::vector<Value> cells;
  if (tree_[node].kind == Kind::Individuals) {
    for (const syntax::Node& individual : tree_.individuals)
      cells.push_back({individual.value, individual.kind != Kind::Integer});
  }
  for (const int operand : operands) {
    if (!evaluate(operand, cells.emplace_back())) return std::nullopt;
  }
  budget_.countSteps(kStepsInLookup * static_cast<int64_t>(cells.size() + 2));
  return ValueSet::listed(std::max(1, static_cast<int>(tree_[node].value)), std::move(cells));
}

Truth Evaluator::compare(int node) {
  const std::span<const int> operands = tree_.operandsOf(node);
  if (tree_[node].kind == Kind::Member) {
    tuple_.resize(operands.size() - 1);
    for (size_t part = 0; part < tuple_.size(); ++part) {
      if (!evaluate(operands[part], tuple_[part])) return Truth::Failed;
    }
    const ValueSet* const members = set(operands.back());
    if (members == nullptr || !requireArity(*members, sizeOf(tuple_), tree_[operands.back()].span))
      return Truth::Failed;
    budget_.countSteps(2 * kStepsInLookup);
    return truthOf(members->size() > 0 && members->contains(tuple_));
  }
  Value left;
  Value right;
  budget_.countSteps(2);
  if (!evaluate(operands[0], left) || !evaluate(operands[1], right)) return Truth::Failed;
  const syntax::Relation relation = tree_[node].relation;
  if (relation == syntax::Relation::Equal || relation == syntax::Relation::Unequal)
    return truthOf((left == right) == (relation == syntax::Relation::Equal));
  if ((left.isSymbol && !requireInteger(operands[0], left)) ||
      (right.isSymbol && !requireInteger(operands[1], right)))
    return Truth::Failed;
  return truthOf(related(relation, left.number, right.number));
}

void Evaluator::appendText(std::string& text, Value value) const {
  if (value.isSymbol) {
    text += textOf(value);
    return;
  }
  std::array<char, 24> digits;
  text.append(digits.data(),
              std::to_chars(digits.data(), digits.data() + digits.size(), value.number).ptr - digits.data());
}

std::string Evaluator::binding() const {
  std::string text;
  for (const int variable : bound_) {
    if (tree_.nameOf(variable) == "_") continue;
    text.append(text.empty() ? "" : ", ").append(tree_.nameOf(variable)).append(" = ");
    appendText(text, values_[variable].value());
  }
  return text;
}

void Evaluator::fail(SyntaxError error) {
  budget_.countSteps(kStepsInFault / 20);
  if (hasFault()) return;
  if (const std::string text = binding(); !text.empty()) error.message += ", with " + text;
  fault_ = std::move(error);
}

bool Evaluator::failSilently() {
  if (!hasFault()) fault_ = SyntaxError{};
  return false;
}

}  // namespace circlet::expansion
