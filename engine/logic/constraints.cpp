#include "logic/constraints.h"

#include <algorithm>
#include <numeric>

#include "work/stable_sort.h"

namespace circlet {
namespace {

struct WeightedLit {
  Lit lit;
  Weight weight;
};

// One term for each variable. Of a literal and its negation one is always true, which lowers `bound`.
std::vector<WeightedLit> mergedTerms(const Constraint& constraint, Weight& bound) {
  std::vector<WeightedLit> terms;
  terms.reserve(constraint.lits.size());
  for (int index = 0; index < sizeOf(constraint.lits); ++index)
    terms.push_back({constraint.lits[index], constraint.weights[index]});
  std::sort(terms.begin(), terms.end(), [](WeightedLit a, WeightedLit b) { return a.lit < b.lit; });
  std::vector<WeightedLit> merged;
  for (const WeightedLit term : terms) {
    if (merged.empty() || merged.back().lit.var() != term.lit.var()) {
      merged.push_back(term);
    } else if (merged.back().lit == term.lit) {
      merged.back().weight += term.weight;
    } else {
      WeightedLit& opposite = merged.back();
      bound -= std::min(opposite.weight, term.weight);
      opposite = {opposite.weight > term.weight ? opposite.lit : term.lit,
                  std::abs(opposite.weight - term.weight)};
    }
  }
  std::erase_if(merged, [](WeightedLit term) { return term.weight == 0; });
  return merged;
}

}  // namespace

Weight Constraint::totalWeight() const {
  return isWeighted() ? std::accumulate(weights.begin(), weights.end(), Weight{0}) : sizeOf(lits);
}

bool Constraint::holdsIn(const Assignment& assignment) const {
  Weight sum = 0;
  for (int index = 0; index < sizeOf(lits); ++index)
    sum += assignment.holds(lits[index]) ? weightAt(index) : 0;
  return sum >= bound || (escape.exists() && assignment.holds(escape));
}

void ConstraintList::addWeighted(const Constraint& constraint) {
  Weight bound = constraint.bound;
  std::vector<WeightedLit> terms = mergedTerms(constraint, bound);
  if (bound <= 0) return;
  Weight divisor = 0;
  Weight total = 0;
  for (WeightedLit& term : terms) {
    term.weight = std::min(term.weight, bound);
    divisor = std::gcd(divisor, term.weight);
    total += term.weight;
  }
  if (total < bound) return add({.escape = constraint.escape, .statement = constraint.statement});
  bound = (bound - 1) / divisor + 1;
  stableSort(terms.begin(), terms.end(), [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });

  Lits lits;
  for (const WeightedLit term : terms) lits.push_back(term.lit);
  if (terms.front().weight == divisor) return add({lits, bound, constraint.escape, constraint.statement});
  lits_.insert(lits_.end(), lits.begin(), lits.end());
  headers_.push_back({sizeOf(lits_), -sizeOf(weights_), constraint.escape, constraint.statement});
  weights_.push_back(bound);
  for (const WeightedLit term : terms) weights_.push_back(term.weight / divisor);
}

}  // namespace circlet
