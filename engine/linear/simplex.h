// The dual simplex method, for variables between 0 and 1 and rows of the form "a sum is at least so much".
//
// Most rows are clauses that never bind, and most variables stay at 0 or 1. So all that is kept is how the
// basic variables move with the tight rows, which is the inverse of a small matrix. Nothing here is exact:
// what it finds is only ever used to choose which inequalities to add up.
#pragma once

#include "linear/inequality.h"
#include "work/work.h"

namespace circlet {

class Simplex {
 public:
  enum class State : uint8_t { Working, Optimal, Infeasible };

  struct RowMultiple {
    int row;
    double times;
  };

  explicit Simplex(Work& work) : work_(work) {}

  int variableCount() const { return sizeOf(variables_); }
  void addVariable(double cost);
  void addRow(const Inequality& inequality);

  // Sets each variable's range. `valueOf` gives 0, 1, or nothing for a free one.
  template <typename ValueOf>
  void setRanges(ValueOf valueOf) {
    for (Var var = 0; var < variableCount(); ++var) {
      const std::optional<bool> value = valueOf(var);
      variables_[var].least = value.value_or(false) ? 1 : 0;
      variables_[var].most = value.value_or(true) ? 1 : 0;
    }
    moveIntoRanges();
  }

  // One pivot.
  State step();
  // Forgets all pivots, and the errors that they have piled up.
  void startAfresh();

  double valueOf(Var var) const { return variables_[var].value; }
  // -1 if all are whole.
  Var mostFractional() const;
  // After Infeasible: multiples of rows whose sum cannot hold within the ranges.
  const std::vector<RowMultiple>& refutation() const { return refutation_; }
  // At any time: multiples of rows whose sum bounds the cost from below.
  std::vector<RowMultiple> duals() const;

 private:
  // A variable, or the surplus of a row.
  using Column = int;
  static Column columnOf(Var var) { return 2 * var; }
  static Column surplusOf(int row) { return 2 * row + 1; }
  static bool isSurplus(Column column) { return column % 2 == 1; }

  struct Entry {
    Column column;
    double factor;
  };
  using Entries = std::vector<Entry>;

  struct Variable {
    double cost;
    double value;
    double least = 0;
    double most = 1;
    int line = -1;      // if it is basic
    Entries rows = {};  // where it occurs
  };

  struct Row {
    Entries entries;
    double bound;
    double scale;  // what the inequality was multiplied by
  };

  // How a basic variable moves with the surpluses of the tight rows, which are in ascending order.
  struct Line {
    Var var;
    Entries entries;
  };

  // A basic column that is out of its range, and how far it has to move.
  struct Breach {
    Column column;
    double distance;
  };

  void growColumns();
  void moveIntoRanges();
  double shortfall(const Row& row) const;
  std::optional<Breach> worstBreach();
  void gather(Column column, double factor);
  Entries takeGathered();
  Entries movesOf(Column basic);
  const Entry* chooseEntering(const Entries& line, double direction) const;
  void pivot(Breach leaving, Entries moves, Entry entering);
  double dot(const Line& line) const;
  void addTo(Line& line, double times, const Entries& entries);
  void refute(Breach breach, const Entries& line);

  Work& work_;
  std::vector<Variable> variables_;
  std::vector<Row> rows_;
  std::vector<Line> lines_;
  std::vector<double> reducedCosts_;  // by column; 0 for the basic ones
  std::vector<int> brokenRows_;       // when all were last looked at
  bool rowsHold_ = false;             // none was broken then, and nothing has moved since
  std::vector<RowMultiple> refutation_;
  std::vector<double> sums_;  // by column; all 0 between uses
  std::vector<Column> gathered_;
  Entries merged_;
};

}  // namespace circlet
