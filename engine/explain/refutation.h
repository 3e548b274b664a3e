// Statements that conflict, in an order that a person can follow.
#pragma once

#include "logic/problem.h"

namespace circlet {

struct Inference {
  int statement;
  Lits premises;  // over named atoms, as are the conclusions
  // What the statement then forces. Empty if it is the contradiction, or if the statement is only listed.
  Lits conclusions = {};
  // For a statement that is only listed, and is one clause: that is, if the premises hold, one of these does.
  bool isClause = false;
  Lits alternatives = {};
  // Set if it holds only on this supposition, whose steps stand together and end in a contradiction. After
  // them, the opposite is known.
  Lit supposed = {};
};

struct Refutation {
  // Whether each step follows from those before it by unit propagation, and the last is the contradiction.
  // Suppositions are made only where nothing else gives one.
  // Otherwise, the steps that have conclusions come first, and each of the others shares an atom with an
  // earlier one where it can.
  bool isChain = false;
  std::vector<Inference> steps;
};

// A chain leaves out the statements that it does not need. Otherwise all are listed.
Refutation refute(const Problem& problem, const std::vector<int>& statements);

}  // namespace circlet
