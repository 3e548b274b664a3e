#include "linear/simplex.h"

#include <algorithm>
#include <cmath>

namespace circlet {
namespace {

constexpr double kNegligible = 1e-10;
constexpr double kLeastPivot = 1e-7;
constexpr double kLeastBreach = 1e-6;
// Of the broken rows, so many are compared for each pivot.
constexpr int kRowsCompared = 8;

}  // namespace

void Simplex::addVariable(double cost) {
  variables_.push_back({cost, cost < 0 ? 1.0 : 0.0});
  growColumns();
  reducedCosts_[columnOf(variableCount() - 1)] = cost;
}

void Simplex::addRow(const Inequality& inequality) {
  Weight largest = 1;
  for (const Summand term : inequality.terms) largest = std::max(largest, term.factor);
  Row row{.scale = 1 / static_cast<double>(largest)};
  row.bound = static_cast<double>(inequality.bound) * row.scale;
  for (const Summand term : inequality.terms) {
    const double factor = static_cast<double>(term.factor) * row.scale;
    row.entries.push_back({columnOf(term.lit.var()), term.lit.positive() ? factor : -factor});
    variables_[term.lit.var()].rows.push_back({surplusOf(sizeOf(rows_)), row.entries.back().factor});
    if (!term.lit.positive()) row.bound -= factor;
  }
  work_.charge(10 + sizeOf(row.entries));
  rows_.push_back(std::move(row));
  rowsHold_ = false;
  growColumns();
}

void Simplex::growColumns() {
  reducedCosts_.resize(2 * std::max(variables_.size(), rows_.size()));
  sums_.resize(reducedCosts_.size());
}

void Simplex::startAfresh() {
  lines_.clear();
  std::fill(reducedCosts_.begin(), reducedCosts_.end(), 0);
  for (Var var = 0; var < variableCount(); ++var) {
    variables_[var].line = -1;
    reducedCosts_[columnOf(var)] = variables_[var].cost;
  }
  moveIntoRanges();
}

// Each variable that is not basic goes to the cheaper end of its range. The others keep the tight rows tight.
void Simplex::moveIntoRanges() {
  for (Var var = 0; var < variableCount(); ++var) {
    Variable& variable = variables_[var];
    const double end = reducedCosts_[columnOf(var)] < 0 ? variable.most : variable.least;
    if (variable.line >= 0 || end == variable.value) continue;
    for (const Entry entry : variable.rows) gather(entry.column, entry.factor * (variable.value - end));
    variable.value = end;
    rowsHold_ = false;
  }
  work_.charge(variableCount() / 2);
  if (gathered_.empty()) return;
  for (const Line& line : lines_) variables_[line.var].value += dot(line);
  takeGathered();
}

void Simplex::gather(Column column, double factor) {
  if (sums_[column] == 0) gathered_.push_back(column);
  sums_[column] += factor;
}

Simplex::Entries Simplex::takeGathered() {
  Entries entries;
  for (const Column column : gathered_) {
    const double factor = std::exchange(sums_[column], 0);
    if (std::abs(factor) > kNegligible) entries.push_back({column, factor});
  }
  work_.charge(5 + sizeOf(gathered_));
  gathered_.clear();
  return entries;
}

// With what has been gathered.
double Simplex::dot(const Line& line) const {
  double sum = 0;
  for (const Entry entry : line.entries) sum += entry.factor * sums_[entry.column];
  work_.charge(1 + sizeOf(line.entries) / 6);
  return sum;
}

Simplex::State Simplex::step() {
  const std::optional<Breach> breach = worstBreach();
  if (!breach) return State::Optimal;
  Entries line = movesOf(breach->column);
  const Entry* const entering = chooseEntering(line, breach->distance > 0 ? 1 : -1);
  if (entering == nullptr) {
    refute(*breach, line);
    return State::Infeasible;
  }
  const Entry chosen = *entering;
  pivot(*breach, std::move(line), chosen);
  return State::Working;
}

double Simplex::shortfall(const Row& row) const {
  double rest = row.bound;
  for (const Entry entry : row.entries) rest -= entry.factor * variables_[entry.column / 2].value;
  work_.charge(1 + sizeOf(row.entries) / 6);
  return rest;
}

std::optional<Simplex::Breach> Simplex::worstBreach() {
  Breach worst{-1, kLeastBreach};
  const auto consider = [&](Column column, double distance) {
    if (std::abs(distance) > std::abs(worst.distance)) worst = {column, distance};
  };
  for (const Line& line : lines_) {
    const Variable& variable = variables_[line.var];
    consider(columnOf(line.var), std::clamp(variable.value, variable.least, variable.most) - variable.value);
  }
  work_.charge(5 + sizeOf(lines_) / 4);
  if (worst.column >= 0) return worst;

  for (int at = sizeOf(brokenRows_) - 1; at >= 0 && sizeOf(brokenRows_) - at <= kRowsCompared; --at) {
    const double distance = shortfall(rows_[brokenRows_[at]]);
    if (distance > kLeastBreach) {
      consider(surplusOf(brokenRows_[at]), distance);
    } else {
      brokenRows_.erase(brokenRows_.begin() + at);
    }
  }
  if (worst.column >= 0) return worst;

  if (rowsHold_) return std::nullopt;
  std::vector<std::pair<double, int>> broken;
  for (int row = 0; row < sizeOf(rows_); ++row) {
    const double distance = shortfall(rows_[row]);
    if (distance > kLeastBreach) broken.emplace_back(distance, row);
  }
  rowsHold_ = broken.empty();
  if (rowsHold_) return std::nullopt;
  std::sort(broken.begin(), broken.end());
  work_.charge(4 * static_cast<int64_t>(broken.size()));
  for (const auto& entry : broken) brokenRows_.push_back(entry.second);
  return Breach{surplusOf(broken.back().second), broken.back().first};
}

// How a basic column moves with each of the others.
Simplex::Entries Simplex::movesOf(Column basic) {
  const Entries itself{{basic, 1}};
  const Entries& parts = isSurplus(basic) ? rows_[basic / 2].entries : itself;
  for (const Entry part : parts) {
    const int line = variables_[part.column / 2].line;
    if (line < 0) continue;
    for (const Entry entry : lines_[line].entries) gather(entry.column, part.factor * entry.factor);
    work_.charge(sizeOf(lines_[line].entries) / 4);
  }
  Entries moves = takeGathered();

  const auto gatherOthers = [&](const Entries& entries, double times) {
    for (const Entry entry : entries) {
      if (variables_[entry.column / 2].line < 0) gather(entry.column, times * entry.factor);
    }
    work_.charge(1 + sizeOf(entries) / 3);
  };
  gatherOthers(parts, 1);
  for (const Entry move : moves) gatherOthers(rows_[move.column / 2].entries, -move.factor);
  const Entries others = takeGathered();
  moves.insert(moves.end(), others.begin(), others.end());
  return moves;
}

// Of the columns that can move the line in this direction, the one that does so at the least cost.
const Simplex::Entry* Simplex::chooseEntering(const Entries& line, double direction) const {
  const Entry* best = nullptr;
  double leastRatio = INFINITY;
  for (const Entry& entry : line) {
    const bool rises = entry.factor * direction > 0;
    bool movable = rises;
    if (!isSurplus(entry.column)) {
      const Variable& variable = variables_[entry.column / 2];
      movable = rises ? variable.value < variable.most : variable.value > variable.least;
    }
    if (!movable || std::abs(entry.factor) < kLeastPivot) continue;
    // Among nearly equal ratios a large factor wins, which keeps the errors small.
    const double ratio = (std::abs(reducedCosts_[entry.column]) + kNegligible) / std::abs(entry.factor);
    if (ratio >= leastRatio) continue;
    leastRatio = ratio;
    best = &entry;
  }
  work_.charge(sizeOf(line) / 2);
  return best;
}

void Simplex::pivot(Breach leaving, Entries moves, Entry entering) {
  // Solves for the entering column. It keeps the factor -1, with which it cancels wherever this is added.
  moves.push_back({leaving.column, -1});
  rowsHold_ = false;
  const double cost = reducedCosts_[entering.column];
  for (Entry& move : moves) {
    move.factor /= -entering.factor;
    reducedCosts_[move.column] += cost * move.factor;
  }
  std::erase_if(moves, [](Entry move) { return !isSurplus(move.column); });
  std::sort(moves.begin(), moves.end(), [](Entry a, Entry b) { return a.column < b.column; });
  work_.charge(20 + 3 * sizeOf(moves));

  if (!isSurplus(leaving.column)) {
    Variable& variable = variables_[leaving.column / 2];
    variable.value = leaving.distance > 0 ? variable.least : variable.most;
    variables_[lines_.back().var].line = variable.line;
    std::swap(lines_[std::exchange(variable.line, -1)], lines_.back());
    lines_.pop_back();
  }
  if (isSurplus(entering.column)) {
    gather(entering.column, 1);
  } else {
    for (const Entry entry : variables_[entering.column / 2].rows) gather(entry.column, -entry.factor);
  }
  const double distance = leaving.distance / entering.factor;
  for (Line& line : lines_) {
    const double times = dot(line);
    if (times == 0) continue;
    variables_[line.var].value += times * distance;
    addTo(line, times, moves);
  }
  takeGathered();
  if (isSurplus(entering.column)) return;
  variables_[entering.column / 2].value += distance;
  variables_[entering.column / 2].line = sizeOf(lines_);
  lines_.push_back({entering.column / 2, std::move(moves)});
}

void Simplex::addTo(Line& line, double times, const Entries& entries) {
  merged_.clear();
  auto own = line.entries.begin();
  for (const Entry entry : entries) {
    for (; own != line.entries.end() && own->column < entry.column; ++own) merged_.push_back(*own);
    double factor = times * entry.factor;
    if (own != line.entries.end() && own->column == entry.column) factor += (own++)->factor;
    if (std::abs(factor) > kNegligible) merged_.push_back({entry.column, factor});
  }
  merged_.insert(merged_.end(), own, line.entries.end());
  work_.charge(2 + (sizeOf(entries) + sizeOf(line.entries)) / 3);
  line.entries.assign(merged_.begin(), merged_.end());
}

void Simplex::refute(Breach breach, const Entries& line) {
  refutation_.clear();
  if (isSurplus(breach.column)) refutation_.push_back({breach.column / 2, rows_[breach.column / 2].scale});
  for (const Entry entry : line) {
    const double times = breach.distance > 0 ? -entry.factor : entry.factor;
    if (isSurplus(entry.column) && times >= kLeastPivot)
      refutation_.push_back({entry.column / 2, times * rows_[entry.column / 2].scale});
  }
}

Var Simplex::mostFractional() const {
  Var chosen = -1;
  double nearest = 0.49;
  for (const Line& line : lines_) {
    const double fromHalf = std::abs(variables_[line.var].value - 0.5);
    if (fromHalf >= nearest) continue;
    nearest = fromHalf;
    chosen = line.var;
  }
  return chosen;
}

std::vector<Simplex::RowMultiple> Simplex::duals() const {
  constexpr double kLeastDual = 1e-5;
  std::vector<RowMultiple> multiples;
  for (int row = 0; row < sizeOf(rows_); ++row) {
    const double times = reducedCosts_[surplusOf(row)];
    if (times > kLeastDual) multiples.push_back({row, times * rows_[row].scale});
  }
  return multiples;
}

}  // namespace circlet
