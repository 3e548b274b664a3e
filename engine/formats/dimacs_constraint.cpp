#include "formats/dimacs_constraint.h"

#include <algorithm>

#include "logic/clausifier.h"

namespace circlet {
namespace {

bool isAtMost(const Word& word) { return word.is("<=") || word.is("≤"); }
bool isRelation(const Word& word) { return isAtMost(word) || word.is(">=") || word.is("≥"); }

// "x", "x3" or "x-3".
bool beginsParity(const Word& word) {
  if (word.kind != Word::Kind::Other || (word.text[0] != 'x' && word.text[0] != 'X')) return false;
  return word.text.size() == 1 || WordScanner(word.text.substr(1), {}).peek().isInteger();
}

}  // namespace

void DimacsConstraintReader::expect(std::optional<uint64_t> clauses) {
  promised_ = clauses;
  lineEndsClause_ = !row_.hasComparisons && clauses != uint64_t{1} && lacksEveryZero();
  if (lineEndsClause_)
    reading_.diagnostics.warning(words_.peek().span,
                                 "no clause has a closing 0, so each line was taken as a clause");
}

// Whether there are several lines, and no zero but a weight, a group or a bound.
bool DimacsConstraintReader::lacksEveryZero() const {
  WordScanner ahead = words_.withoutCallbacks();
  const int firstLine = ahead.peek().span.begin.line;
  for (Word before; !ahead.peek().isEnd();) {
    const bool weight = row_.hasWeights && !ahead.onSameLine();
    const Word word = ahead.take();
    if (word.isZero() && !(weight && ahead.onSameLine()) && !before.is("{") && !before.is("k") &&
        !before.is("g"))
      return false;
    before = word;
  }
  return ahead.lastEnd().line > firstLine;
}

bool DimacsConstraintReader::read() {
  lits_.clear();
  weights_.clear();
  bound_ = 1;
  guard_ = {};
  parity_ = false;
  if (words_.peek().isInteger()) return readLiterals();
  if (row_.hasComparisons && words_.peek().is("w")) return readWeightedTerms();
  if (beginsParity(words_.peek())) {
    parity_ = true;
    words_.takePrefix(1);
  } else if (is(Format::Knf) && (words_.peek().is("k") || words_.peek().is("g"))) {
    const bool guarded = words_.take().is("g");
    if (!readBound()) return false;
    if (guarded && !(guard_ = variables_.literal(words_.take())).exists()) return false;
  }
  return readLiterals();
}

bool DimacsConstraintReader::readBound() {
  const Word word = words_.take();
  if (!word.isInteger()) return fail(word, "expected a bound, but found " + word.described());
  bound_ = word.negative ? -WeightSum{word.magnitude} : WeightSum{word.magnitude};
  return true;
}

bool DimacsConstraintReader::readLiterals() {
  while (!lineEndsClause_ || lits_.empty() || words_.onSameLine()) {
    const Word word = words_.take();
    if (word.isZero()) return true;
    if (word.isEnd()) return acceptMissingZero(word);
    if (!word.isInteger() && !parity_ && isRelation(word))
      return row_.hasComparisons ? readComparison(word)
                                 : fail(word, quote(word.text) + " needs the header " +
                                                  (row_.hasWeights ? "\"p wcnf+\"" : "\"p cnf+\""));
    lits_.push_back(variables_.literal(word));
    if (!lits_.back().exists()) return false;
  }
  return true;
}

// "w 2*5 3*-7 >= 2"
bool DimacsConstraintReader::readWeightedTerms() {
  words_.take();
  WeightSum total = 0;
  WeightSum shift = 0;
  while (!isRelation(words_.peek())) {
    const Word term = words_.peek();
    const size_t star = term.text.find('*');
    const Word factor = WordScanner(term.text.substr(0, star), {}).peek();
    if (star == std::string_view::npos || !factor.isInteger())
      return fail(words_.take(),
                  "expected a term such as 2*-5, or a comparison, but found " + term.described());
    if ((total += factor.magnitude) > INT64_MAX)
      return fail(words_.take(), "the factors add up to more than 2^63-1");
    words_.takePrefix(star + 1);
    const Lit lit = variables_.literal(words_.take());
    if (!lit.exists()) return false;
    // -w * x is w * ~x - w.
    lits_.push_back(factor.negative ? ~lit : lit);
    weights_.push_back(static_cast<Weight>(factor.magnitude));
    if (factor.negative) shift += factor.magnitude;
  }
  const Word sign = words_.take();
  if (!readComparison(sign)) return false;
  bound_ += isAtMost(sign) ? -shift : shift;
  return true;
}

bool DimacsConstraintReader::readComparison(const Word& sign) {
  if (!readBound()) return false;
  if (isAtMost(sign)) {
    lits_ = negated(lits_);
    bound_ = Constraint{.lits = lits_, .weights = weights_}.totalWeight() - bound_;
  }
  if (words_.onSameLine() && words_.peek().isZero()) {
    reading_.diagnostics.warning(words_.take().span,
                                 "a cardinality constraint needs no closing 0; this one was passed over");
  }
  return true;
}

bool DimacsConstraintReader::acceptMissingZero(const Word& end) {
  const uint64_t clauses = reading_.problem.statements.size() + 1;
  if (lits_.empty()) return fail(end, "the file is cut short: it ends before the literals of this clause");
  if (promised_ && clauses < *promised_) {
    return fail(end, "the file is cut short: it ends inside clause " + std::to_string(clauses) + " of " +
                         std::to_string(*promised_));
  }
  reading_.diagnostics.warning(end.span, "the last clause has no closing 0; it was taken to end here");
  return true;
}

void DimacsConstraintReader::addAs(int statement) {
  Problem& problem = reading_.problem;
  if (bound_ > INT64_MAX) {
    lits_.clear();
    weights_.clear();
    bound_ = 1;
  }
  const auto bound = static_cast<Weight>(std::max<WeightSum>(bound_, 0));
  if (!parity_ && !guard_.exists()) {
    problem.constraints.add({.lits = lits_, .bound = bound, .statement = statement, .weights = weights_});
    return;
  }
  parityCount_ += parity_ ? 1 : 0;
  reading_.encoded.push_back({statement, lits_, parity_, bound, guard_});
  FormulaPool pool;
  std::vector<Formula> operands;
  for (const Lit lit : lits_) operands.push_back(pool.literal(lit));
  const Formula formula =
      parity_ ? pool.oddOf(operands) : pool.anyOf({pool.literal(guard_), pool.atLeast(bound, operands)});
  Clausifier(pool, problem, problem.constraints).require(formula, statement);
}

bool DimacsConstraintReader::fail(const Word& word, std::string message) {
  reading_.diagnostics.error(word.span, std::move(message));
  return false;
}

}  // namespace circlet
