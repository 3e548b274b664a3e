// The comparison of two counts. Numbers and decided terms are gathered into one constant.
#include "language/expansion/instantiator.h"

namespace circlet::expansion {

// "f = on(a,b)" counts the atom where f is a number. Where f is a name or a term, it compares the two.
std::optional<Truth> Instantiator::compareWithTerm(int node) {
  const syntax::Relation relation = tree_[node].relation;
  const std::span<const int> sides = tree_.operandsOf(node);
  if (sides.size() != 2 || (relation != syntax::Relation::Equal && relation != syntax::Relation::Unequal))
    return std::nullopt;
  const bool variableFirst = tree_[sides[0]].kind == syntax::Kind::Variable;
  const syntax::Node& variable = tree_[sides[variableFirst ? 0 : 1]];
  const int term = sides[variableFirst ? 1 : 0];
  if (variable.kind != syntax::Kind::Variable || tree_[term].kind != syntax::Kind::Atom) return std::nullopt;
  const std::optional<Value> value = evaluator_.valueOf(static_cast<int>(variable.value));
  if (!value || !evaluator_.isNamed(*value)) return std::nullopt;
  GroundFormula written;
  for (const int argument : tree_.operandsOf(term)) {
    if (!evaluator_.evaluate(argument, written.arguments.emplace_back())) return Truth::Failed;
  }
  std::string left;
  std::string right;
  evaluator_.appendText(left, *value);
  written.appendName(right, {.kind = syntax::Kind::Atom, .count = term}, evaluator_);
  return truthOf((left == right) == (relation == syntax::Relation::Equal));
}

// Deals with numbers, "count" and "sum" by itself, and gives the next formula that is a term.
int Instantiator::nextTerm(Frame& frame) {
  const std::span<const int> terms = tree_.operandsOf(frame.node);
  while (frame.next < sizeOf(terms) && !frame.failed) {
    const int term = terms[frame.next++];
    const syntax::Node& node = tree_[term];
    if (isValue(node.kind)) {
      addNumber(frame, term);
    } else if (node.kind == syntax::Kind::Count || node.kind == syntax::Kind::Sum) {
      const bool sound = bindings(static_cast<int>(node.value)).forEach([&] {
        const int formula = beginTerm(frame, tree_.operandsOf(term)[0]);
        if (!frame.failed) absorbTerm(frame, expand(formula));
        return !frame.failed;
      });
      frame.failed |= !sound;
    } else if (const int formula = beginTerm(frame, term); !frame.failed) {
      return formula;
    }
  }
  return syntax::kNoNode;
}

// Notes the term's factor, and gives its formula.
int Instantiator::beginTerm(Frame& frame, int term) {
  totals_.back().factor = 1;
  if (tree_[term].kind != syntax::Kind::Scale) return term;
  const int written = tree_.operandsOf(term)[0];
  Value factor;
  frame.failed = !evaluator_.evaluate(written, factor) || !evaluator_.requireInteger(written, factor);
  if (!frame.failed && factor.number < 0) {
    evaluator_.fail({tree_[written].span,
                     "a factor must be 0 or more, and this one is " + std::to_string(factor.number)});
    frame.failed = true;
  }
  totals_.back().factor = factor.number;
  return tree_.operandsOf(term)[1];
}

void Instantiator::addNumber(Frame& frame, int term) {
  const syntax::Node& comparison = tree_[frame.node];
  const bool alone = (onRight(frame) ? comparison.count - comparison.value : comparison.value) == 1;
  WeightSum number = 0;
  if (Value value; alone && tree_[term].kind == syntax::Kind::LongInteger) {
    // No count gets this far, so all longer bounds mean the same.
    number = WeightSum{tree_.symbols[tree_[term].value][0] == '-' ? -4 : 4} * INT64_MAX;
  } else {
    frame.failed = !evaluator_.evaluate(term, value) || !evaluator_.requireInteger(term, value);
    number = value.number;
  }
  totals_.back().constant += onRight(frame) ? number : -number;
}

void Instantiator::absorbTerm(Frame& frame, Truth term) {
  Totals& totals = totals_.back();
  frame.failed |= term == Truth::Failed;
  if (term == Truth::True) totals.constant += onRight(frame) ? totals.factor : -totals.factor;
  if (term != Truth::Open) return;
  ++frame.open;
  totals.weight += totals.factor;
  emit({.kind = syntax::Kind::Scale, .onRight = onRight(frame), .count = 1, .value = totals.factor});
}

Truth Instantiator::closeCount(const Frame& frame) {
  const Totals totals = totals_.back();
  totals_.pop_back();
  const syntax::Node& comparison = tree_[frame.node];
  if (frame.failed) return Truth::Failed;
  if (frame.open == 0) return constant(related(comparison.relation, WeightSum{0}, totals.constant));
  if (totals.weight > INT64_MAX) {
    evaluator_.fail({comparison.span, "overflow: the factors add up to more than 2^63-1"});
    return Truth::Failed;
  }
  if (building_) formula_.constants.push_back(totals.constant);
  return emit(
      {syntax::Kind::CompareCounts, comparison.relation, false, frame.open, sizeOf(formula_.constants) - 1});
}

}  // namespace circlet::expansion
