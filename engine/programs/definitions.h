// Variables that stand for the bodies of rules.
#pragma once

#include <map>

#include "programs/program.h"

namespace circlet {

// Lit() stands for what is always true.
class Definitions {
 public:
  explicit Definitions(Problem& problem) : problem_(problem) {}

  Lit of(const Program::Body& body) { return body.bound ? sum(body) : conjunction(body.lits); }
  Lit conjunction(Lits lits);
  // A new variable that is true just when one of these is.
  Var disjunction(const Lits& lits);

  // The constraint that the body does not hold, unless `escape` does.
  void deny(const Program::Body& body, Lit escape, int statement);

  std::vector<Loops::Gate> takeGates() { return std::move(gates_); }

 private:
  Lit sum(const Program::Body& body);
  Lit addGate(const Program::Body& body, Weight bound);

  Problem& problem_;
  std::map<std::vector<int32_t>, Lit> conjunctions_;
  std::vector<Loops::Gate> gates_;
};

}  // namespace circlet
