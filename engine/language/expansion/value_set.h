#pragma once

#include <map>
#include <optional>

#include "logic/literal.h"

namespace circlet::expansion {

struct Value {
  int64_t number = 0;  // or a symbol
  // A name, a term, or an integer that is too long for arithmetic.
  bool isSymbol = false;

  bool operator==(const Value& other) const { return number == other.number && isSymbol == other.isSymbol; }
};

// Rows of values, in their written order and without repeats. A range is never listed.
class ValueSet {
 public:
  using Row = uint64_t;
  // Bit i stands for column i.
  using Columns = uint32_t;

  ValueSet() = default;
  static ValueSet range(int64_t from, int64_t to);
  // `cells` has the rows one after the other.
  static ValueSet listed(int arity, std::vector<Value> cells);
  // Keeps repeats, so that a row can stand for that of another set.
  static ValueSet column(std::vector<Value> cells);

  Row size() const { return size_; }
  int arity() const { return arity_; }
  bool isRange() const { return isRange_; }
  bool hasOnlyIntegers(int column) const { return (columnsWithSymbols_ >> column & 1) == 0; }
  Value at(Row row, int column) const {
    return isRange_ ? Value{static_cast<int64_t>(static_cast<Row>(from_) + row)}
                    : cells_[row * arity_ + column];
  }

  bool contains(std::span<const Value> tuple) const;
  // Appends the rows that have the values of `key` in these columns, in order.
  void findRows(Columns columns, std::span<const Value> key, std::vector<Row>& rows) const;

 private:
  // Rows with the hash of their values in some columns, sorted.
  using Index = std::vector<std::pair<uint64_t, uint32_t>>;

  Columns allColumns() const { return static_cast<Columns>((uint64_t{1} << arity_) - 1); }
  const Index& indexOn(Columns columns) const;
  template <typename Visit>
  void visitRows(Columns columns, std::span<const Value> key, Visit visit) const;

  bool isRange_ = false;
  int arity_ = 1;
  Row size_ = 0;
  int64_t from_ = 0;
  std::vector<Value> cells_;
  Columns columnsWithSymbols_ = 0;
  mutable std::map<Columns, Index> indexes_;
};

}  // namespace circlet::expansion
