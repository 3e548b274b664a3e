#include "language/expansion/instantiator.h"

namespace circlet::expansion {
namespace {

constexpr int kStepsInNode = 4;

}  // namespace

using syntax::Kind;

Bindings& Instantiator::bindings(int binders) {
  if (!bindings_[binders]) {
    bindings_[binders] =
        std::make_unique<Bindings>(tree_.binders[binders], evaluator_, [this](int condition) {
          inCondition_ = true;
          const Truth truth = expand(condition);
          inCondition_ = false;
          return truth;
        });
  }
  return *bindings_[binders];
}

Truth Instantiator::instantiate(int root) {
  formula_.clear();
  return expand(root);
}

Truth Instantiator::expand(int root) {
  const size_t base = frames_.size();
  std::optional<Truth> finished = open(root);
  while (frames_.size() > base) {
    if (finished) absorb(frames_.back(), *finished);
    // A copy, since a quantifier among the operands makes the stack grow.
    Frame frame = frames_.back();
    const int operand = nextOperand(frame);
    if (operand == syntax::kNoNode) {
      frames_.pop_back();
      finished = close(frame);
    } else {
      frames_.back() = frame;
      finished = open(operand);
    }
  }
  return *finished;
}

// Nothing if the node has become a frame.
std::optional<Truth> Instantiator::open(int node) {
  evaluator_.budget().countSteps(kStepsInNode);
  const Kind kind = tree_[node].kind;
  if (kind == Kind::Atom) return atom(node);
  if (kind == Kind::CompareValues || kind == Kind::Member) return evaluator_.compare(node);
  if (kind == Kind::Constant)
    return inCondition_ ? truthOf(tree_[node].value != 0) : constant(tree_[node].value != 0);
  if (kind == Kind::Forall || kind == Kind::Exists) return quantifier(node);
  if (const std::optional<Truth> truth = kind == Kind::CompareCounts ? compareWithTerm(node) : std::nullopt)
    return truth;
  frames_.push_back(frameFor(node, kind));
  if (kind == Kind::CompareCounts) totals_.emplace_back();
  return std::nullopt;
}

Instantiator::Frame Instantiator::frameFor(int node, Kind kind) const {
  return {node, kind, formula_.nodes.size(), evaluator_.budget().occurrences(), evaluator_.hasFault()};
}

int Instantiator::nextOperand(Frame& frame) {
  if (frame.kind == Kind::CompareCounts) return nextTerm(frame);
  const bool over = frame.decided != Truth::Open || frame.next == tree_[frame.node].count;
  return over ? syntax::kNoNode : tree_.operandsOf(frame.node)[frame.next++];
}

void Instantiator::absorb(Frame& frame, Truth operand) {
  if (frame.kind == Kind::CompareCounts) return absorbTerm(frame, operand);
  frame.failed |= operand == Truth::Failed;
  frame.open += operand == Truth::Open ? 1 : 0;
  if (operand == Truth::Open || operand == Truth::Failed) return;
  const bool value = operand == Truth::True;
  if (frame.kind == Kind::And || frame.kind == Kind::Or) {
    if (value == (frame.kind == Kind::Or)) frame.decided = operand;
  } else if (frame.kind == Kind::Implies || frame.kind == Kind::ImpliedBy) {
    const bool conclusion = frame.next == (frame.kind == Kind::Implies ? tree_[frame.node].count : 1);
    if (value == conclusion) frame.decided = Truth::True;
    frame.flipped |= conclusion;
  } else {
    frame.flipped ^= value != (frame.kind == Kind::Iff);
  }
}

Truth Instantiator::close(const Frame& frame) {
  if (frame.kind == Kind::CompareCounts) return closeCount(frame);
  if (frame.decided != Truth::Open) {
    formula_.nodes.resize(frame.nodesBefore, {Kind::Constant});
    evaluator_.budget().rewindTo(frame.occurrencesBefore);
    if (!frame.hadFault) evaluator_.forgetFault();
    return frame.decided;
  }
  if (frame.failed) return Truth::Failed;
  if (frame.kind == Kind::Not)
    return frame.open == 0 ? truthOf(!frame.flipped) : emit({.kind = Kind::Not, .count = 1});
  if (frame.kind == Kind::Implies || frame.kind == Kind::ImpliedBy) return closeImplication(frame);
  if (frame.open == 0) return truthOf(frame.flipped != (frame.kind == Kind::And || frame.kind == Kind::Iff));
  if (frame.open > 1) emit({.kind = frame.kind, .count = frame.open});
  return frame.flipped ? emit({.kind = Kind::Not, .count = 1}) : Truth::Open;
}

// With a false conclusion, it says that the premises do not all hold.
Truth Instantiator::closeImplication(const Frame& frame) {
  if (frame.open == 0) return Truth::False;
  if (frame.open > 1) emit({.kind = frame.flipped ? Kind::And : frame.kind, .count = frame.open});
  return frame.flipped ? emit({.kind = Kind::Not, .count = 1}) : Truth::Open;
}

Truth Instantiator::quantifier(int node) {
  const bool universal = tree_[node].kind == Kind::Forall;
  Frame frame = frameFor(node, universal ? Kind::And : Kind::Or);
  const bool sound = bindings(static_cast<int>(tree_[node].value)).forEach([&] {
    ++frame.next;
    absorb(frame, expand(tree_.operandsOf(node)[0]));
    // Going on after an error could only reach a limit, and hide the error behind that.
    return frame.decided == Truth::Open && !frame.failed;
  });
  frame.failed |= !sound;
  return sound && frame.next == 0 ? constant(universal) : close(frame);
}

Truth Instantiator::atom(int node) {
  const auto first = static_cast<int64_t>(formula_.arguments.size());
  for (const int argument : tree_.operandsOf(node)) {
    Value value;
    if (!evaluator_.evaluate(argument, value)) return Truth::Failed;
    if (building_) formula_.arguments.push_back(value);
  }
  countOccurrence();
  return emit({.kind = Kind::Atom, .count = node, .value = first});
}

Truth Instantiator::constant(bool value) {
  countOccurrence();
  return emit({.kind = Kind::Constant, .value = value ? 1 : 0});
}

void Instantiator::countOccurrence() {
  if (!evaluator_.bound().empty()) evaluator_.budget().countOccurrence();
}

Truth Instantiator::emit(const GroundFormula::Node& node) {
  if (building_) formula_.nodes.push_back(node);
  return Truth::Open;
}

}  // namespace circlet::expansion
