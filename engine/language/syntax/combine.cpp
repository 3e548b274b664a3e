#include "language/syntax/combine.h"

#include <algorithm>
#include <array>

#include "language/syntax/suggestions.h"

namespace circlet::syntax {
namespace {

Kind arithmeticOf(const Token& sign) {
  if (sign.kind == Tok::Plus) return Kind::Add;
  if (sign.kind == Tok::Not) return Kind::Subtract;
  if (sign.kind == Tok::Star) return Kind::Multiply;
  return sign.kind == Tok::Slash ? Kind::Divide : Kind::Modulo;
}

Relation relationOf(Tok kind) {
  return static_cast<Relation>(static_cast<int>(kind) - static_cast<int>(Tok::AtLeast));
}

}  // namespace

int Combiner::formula(Operand operand) const {
  const Node& node = tree_[operand.node];
  if (isFormula(node.kind)) return operand.node;
  if (node.kind == Kind::Variable) {
    const std::string name(tree_.nameOf(static_cast<int>(node.value)));
    throw SyntaxError{
        node.span, quote(name) +
                       " stands for a value here, and not for an atom; make it an argument, as in p(" + name +
                       "), or compare it"};
  }
  if (node.kind == Kind::Term) throw SyntaxError{node.span, std::string(kAtomInCondition)};
  if (isValue(node.kind)) throw SyntaxError{node.span, "expected an atom or a formula, but found a number"};
  if (node.kind == Kind::Tuple) throw SyntaxError{node.span, "a tuple needs \"in\" and a set after it"};
  throw SyntaxError{{{node.span.end.line, node.span.end.column - 1}, node.span.end},
                    "expected a comparison such as \">= 1\" after this count"};
}

int Combiner::value(Operand operand) {
  Node& node = tree_.nodes[operand.node];
  // What was taken for an atom is a name or a term. Its arguments stand right before it.
  if (node.kind == Kind::Atom && node.count > 0) {
    node.first = tree_[tree_.operandsOf(operand.node)[0]].first;
    node.kind = Kind::Term;
  } else if (node.kind == Kind::Atom && (operand.bare || tree_.symbols[node.value].ends_with(')'))) {
    node = {.kind = Kind::Name, .first = operand.node, .value = node.value, .span = node.span};
  }
  if (!isValue(node.kind)) throw SyntaxError{node.span, "expected a name or a number here"};
  return operand.node;
}

int Combiner::negation(int formula, Span sign) {
  return tree_.add(Kind::Not, {sign.begin, tree_[formula].span.end}, std::array{formula});
}

int Combiner::arithmetic(const Token& sign, Operand left, Operand right) {
  const Kind kind = arithmeticOf(sign);
  const Span span = spanOver(left.node, right.node);
  if (isValueNode(left) && isValueNode(right))
    return tree_.add(kind, span, std::array{left.node, right.node});
  if (kind == Kind::Add) return tree_.add(Kind::Plus, span, std::array{left.node, right.node});
  if (kind == Kind::Subtract && isValueNode(right)) {
    const int negative = tree_.add(Kind::Negate, tree_[right.node].span, std::array{right.node});
    return tree_.add(Kind::Plus, span, std::array{left.node, negative});
  }
  if (kind == Kind::Multiply && isValueNode(left)) {
    if (isFormula(tree_[right.node].kind))
      return tree_.add(Kind::Scale, span, std::array{left.node, right.node});
    throw SyntaxError{sign.span,
                      "a factor takes one literal, or a formula in parentheses; to weigh a count, write "
                      "sum(x in S: 2 * p(x))"};
  }
  const Operand culprit = isValueNode(left) ? right : left;
  if (kind == Kind::Multiply && isValueNode(right))
    throw SyntaxError{sign.span, "the factor comes first, as in 3 * a"};
  if (culprit.bare && tree_[culprit.node].kind == Kind::Atom && (kind != Kind::Subtract || isValueNode(left)))
    throw notANumber(tree_, culprit.node);
  throw SyntaxError{sign.span, kind == Kind::Subtract
                                   ? "a count cannot subtract; move the term to the other side"
                                   : quote(sign.text) + " needs a number on each side"};
}

// "not a = x" negates the whole comparison, which is known only once "x" has been seen.
bool Combiner::unwrapNegation(Operand& operand) const {
  if (!operand.bare || tree_[operand.node].kind != Kind::Not) return false;
  operand.node = tree_.operandsOf(operand.node)[0];
  return true;
}

int Combiner::comparison(const Token& sign, Operand left, Operand right, bool inCondition) {
  const Relation relation = relationOf(sign.kind);
  const bool equality = relation == Relation::Equal || relation == Relation::Unequal;
  const auto comparesValueWith = [&](Operand name, Operand other) {
    return name.bare &&
           (inCondition ? isValueNode(other) : equality && tree_[other.node].kind == Kind::Variable);
  };
  if (!(isValueNode(left) && isValueNode(right)) && !comparesValueWith(left, right) &&
      !comparesValueWith(right, left))
    return countComparison(sign, left, right);
  const Span span = spanOver(left.node, right.node);
  const bool negated = unwrapNegation(left);
  const int node = tree_.add(Kind::CompareValues, span, std::array{value(left), value(right)});
  tree_.nodes[node].relation = relation;
  return negated ? negation(node, span) : node;
}

int Combiner::countComparison(const Token& sign, Operand left, Operand right) {
  if (right.bare && tree_[right.node].kind == Kind::Atom) {
    SyntaxError error = notANumber(tree_, right.node);
    if (left.bare && sign.kind == Tok::AtMost) error.message += "; an implication is written \"<-\"";
    if (left.bare && sign.kind == Tok::Equal) error.message += "; an equivalence is written \"<->\"";
    throw SyntaxError(error);
  }
  std::vector<int> terms;
  appendTerms(left.node, terms);
  const int leftCount = sizeOf(terms);
  appendTerms(right.node, terms);
  const int node = tree_.add(Kind::CompareCounts, spanOver(left.node, right.node), terms, leftCount);
  tree_.nodes[node].relation = relationOf(sign.kind);
  return node;
}

void Combiner::appendTerms(int side, std::vector<int>& terms) const {
  bool hasNumber = false;
  int loneName = kNoNode;
  for (std::vector<int> pending{side}; !pending.empty();) {
    const int term = pending.back();
    pending.pop_back();
    const Node& node = tree_[term];
    if (node.kind == Kind::Plus) {
      pending.insert(pending.end(), tree_.operandsOf(term).rbegin(), tree_.operandsOf(term).rend());
      continue;
    }
    if (node.kind == Kind::Tuple) formula({term});
    hasNumber |= isValue(node.kind);
    if (node.kind == Kind::Atom && node.count == 0 && !tree_.symbols[node.value].ends_with(')'))
      loneName = term;
    terms.push_back(term);
  }
  // "i + n" is arithmetic with a "let" missing, far more often than a count.
  if (hasNumber && loneName != kNoNode) throw notANumber(tree_, loneName);
}

int Combiner::membership(Operand element, int set, bool negated) {
  const Span span = spanOver(element.node, set);
  negated ^= unwrapNegation(element);
  std::vector<int> parts;
  if (tree_[element.node].kind == Kind::Tuple) {
    parts.assign(tree_.operandsOf(element.node).begin(), tree_.operandsOf(element.node).end());
  } else {
    parts.push_back(value(element));
  }
  parts.push_back(set);
  const int node = tree_.add(Kind::Member, span, parts);
  return negated ? negation(node, span) : node;
}

}  // namespace circlet::syntax
