// Turns the instances of a theory's statements into a Problem.
#pragma once

#include "language/atom_table.h"
#include "language/expansion/expansion.h"
#include "logic/formula.h"

namespace circlet {

class ProblemBuilder {
 public:
  ProblemBuilder(AtomTable& atoms, Reading& reading)
      : atoms_(atoms), reading_(reading), problem_(reading.problem) {}

  void add(const expansion::Instance& instance);
  int softCount() const { return softCount_; }

 private:
  // A subformula, and its part in a count if it is a term of one.
  struct Lowered {
    Formula formula;
    Weight factor = 1;
    bool onRight = false;
  };

  void addRoleLine(const expansion::Instance& instance);
  void addPriorityLine(const expansion::Instance& instance);
  Formula lower(const expansion::Instance& instance, AtomTable::Use use);
  Formula connect(syntax::Kind kind);
  Formula compare(syntax::Relation relation, std::span<const Lowered> terms, WeightSum bound);

  AtomTable& atoms_;
  Reading& reading_;
  Problem& problem_;
  FormulaPool pool_;
  std::vector<Lowered> stack_;
  std::vector<Formula> operands_;
  std::string name_;
  const syntax::Statement* lastRoleLine_ = nullptr;
  int softCount_ = 0;
};

}  // namespace circlet
