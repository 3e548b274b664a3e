#include "language/expansion/value_set.h"

#include <algorithm>

#include "work/stable_sort.h"

namespace circlet::expansion {
namespace {

// Up to here, looking at every row is faster than an index.
constexpr ValueSet::Row kMostRowsScanned = 8;

uint64_t mixedIn(uint64_t hash, Value value) {
  hash = (hash ^ static_cast<uint64_t>(value.number)) * 0x9e3779b97f4a7c15ULL + (value.isSymbol ? 1 : 0);
  return hash ^ (hash >> 29);
}

}  // namespace

ValueSet ValueSet::range(int64_t from, int64_t to) {
  ValueSet set;
  set.isRange_ = true;
  set.from_ = from;
  // The range of all 2^64 integers loses its last, which no expansion gets to.
  if (from <= to) set.size_ = std::min(static_cast<Row>(to) - static_cast<Row>(from), UINT64_MAX - 1) + 1;
  return set;
}

ValueSet ValueSet::column(std::vector<Value> cells) {
  ValueSet set;
  set.size_ = cells.size();
  set.cells_ = std::move(cells);
  return set;
}

ValueSet ValueSet::listed(int arity, std::vector<Value> cells) {
  ValueSet written = column(std::move(cells));
  written.arity_ = std::max(arity, 1);
  written.size_ /= written.arity_;
  ValueSet set;
  set.arity_ = written.arity_;
  for (Row row = 0; row < written.size_; ++row) {
    const auto tuple = std::span<const Value>(written.cells_).subspan(row * arity, arity);
    Row first = row;
    written.visitRows(written.allColumns(), tuple, [&](Row equal) {
      first = equal;
      return false;
    });
    if (first != row) continue;
    ++set.size_;
    set.cells_.insert(set.cells_.end(), tuple.begin(), tuple.end());
    for (int column = 0; column < arity; ++column)
      set.columnsWithSymbols_ |= tuple[column].isSymbol ? 1U << column : 0;
  }
  return set;
}

const ValueSet::Index& ValueSet::indexOn(Columns columns) const {
  Index& index = indexes_[columns];
  if (!index.empty()) return index;
  for (Row row = 0; row < size_; ++row) {
    uint64_t hash = 0;
    for (int column = 0; column < arity_; ++column) {
      if ((columns >> column & 1) != 0) hash = mixedIn(hash, at(row, column));
    }
    index.emplace_back(hash, static_cast<uint32_t>(row));
  }
  stableSort(index.begin(), index.end());
  return index;
}

// Until `visit` returns false.
template <typename Visit>
void ValueSet::visitRows(Columns columns, std::span<const Value> key, Visit visit) const {
  if (isRange_) {
    const Row row = static_cast<Row>(key[0].number) - static_cast<Row>(from_);
    if (!key[0].isSymbol && row < size_) visit(row);
    return;
  }
  const auto goesOnAfter = [&](Row row) {
    size_t next = 0;
    for (int column = 0; column < arity_; ++column) {
      if ((columns >> column & 1) != 0 && !(at(row, column) == key[next++])) return true;
    }
    return visit(row);
  };
  if (size_ <= kMostRowsScanned) {
    for (Row row = 0; row < size_ && goesOnAfter(row);) ++row;
    return;
  }
  uint64_t hash = 0;
  for (const Value value : key) hash = mixedIn(hash, value);
  const Index& index = indexOn(columns);
  auto entry = std::lower_bound(index.begin(), index.end(), std::pair(hash, uint32_t{0}));
  while (entry != index.end() && entry->first == hash && goesOnAfter(entry->second)) ++entry;
}

bool ValueSet::contains(std::span<const Value> tuple) const {
  bool found = false;
  visitRows(allColumns(), tuple, [&](Row /*row*/) { return !(found = true); });
  return found;
}

void ValueSet::findRows(Columns columns, std::span<const Value> key, std::vector<Row>& rows) const {
  visitRows(columns, key, [&](Row row) {
    rows.push_back(row);
    return true;
  });
}

}  // namespace circlet::expansion
