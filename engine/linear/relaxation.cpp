#include "linear/relaxation.h"

#include <algorithm>
#include <map>

#include "linear/exclusions.h"
#include "logic/hash.h"
#include "logic/partition.h"

namespace circlet {
namespace {

constexpr int kLargeGroup = 5;

}  // namespace

void Relaxation::addVariable(double cost) {
  constexpr double kNudge = 1e-7;
  const auto fraction = static_cast<double>(scramble(simplex_.variableCount()) >> 54) / 1024;
  simplex_.addVariable(cost + kNudge * (1 + fraction));
}

void Relaxation::add(const Constraint& constraint) {
  if (constraint.isClause() && constraint.lits.size() == 2) {
    pairs_.push_back({constraint.lits[0], constraint.lits[1]});
  } else {
    add(Inequality::of(constraint));
  }
}

void Relaxation::add(Inequality inequality) {
  simplex_.addRow(inequality);
  rows_.push_back(std::move(inequality));
}

void Relaxation::finishAdding() {
  for (Inequality& group : groupExclusions(std::exchange(pairs_, {}), work_)) {
    hasLargeGroup_ |= sizeOf(group.terms) >= kLargeGroup;
    add(std::move(group));
  }
}

std::vector<Inequality> Relaxation::costBounds() const {
  const std::vector<Simplex::RowMultiple> duals = simplex_.duals();
  Partition linked(simplex_.variableCount());
  const auto firstOf = [&](Simplex::RowMultiple dual) { return rows_[dual.row].terms[0].lit.var(); };
  for (const Simplex::RowMultiple dual : duals) {
    for (const Summand term : rows_[dual.row].terms) linked.join(firstOf(dual), term.lit.var());
  }
  std::map<int, std::vector<Simplex::RowMultiple>> parts;
  for (const Simplex::RowMultiple dual : duals) parts[linked.partOf(firstOf(dual))].push_back(dual);

  std::vector<Inequality> bounds;
  for (const auto& [name, part] : parts) {
    if (!hasCount(part)) continue;
    if (std::optional<Inequality> sum = sumOf(part)) bounds.push_back(std::move(*sum));
  }
  return bounds;
}

bool Relaxation::hasCount(std::span<const Simplex::RowMultiple> rows) const {
  return std::any_of(rows.begin(), rows.end(),
                     [&](Simplex::RowMultiple row) { return rows_[row.row].bound > 1; });
}

std::optional<Inequality> Relaxation::sumOf(std::span<const Simplex::RowMultiple> rows) const {
  std::vector<Multiple> multiples;
  for (const Simplex::RowMultiple row : rows) {
    multiples.push_back({&rows_[row.row], row.times});
    work_.charge(10 + 8 * sizeOf(rows_[row.row].terms));
  }
  return addUp(multiples);
}

}  // namespace circlet
