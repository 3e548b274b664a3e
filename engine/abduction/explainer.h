// Explanations: the minimal sets of abducibles that are consistent with the theory and, with it, entail the
// observations.
//
// They are hitting sets, found as in Hyper (Ignatiev, Morgado and Marques-Silva, "Propositional abduction
// with implicit hitting sets", 2016). One solver proposes a smallest consistent set, by cores as in
// Algorithm 1. Another looks for a model with that set in which some observation fails. Every explanation has
// an abducible that this model lacks.
#pragma once

#include "sat/solver.h"

namespace circlet {

// Sets of abducibles are ascending indexes of Problem::atoms.
using Assumed = std::vector<int>;

// Says what follows from the theory and a set of abducibles.
class Entailment {
 public:
  Entailment(const Problem& source, Work& work);

  Task<> load();
  const Assumed& abducibles() const { return abducibles_; }
  const Circumscription& theory() const { return theory_; }
  // True just when all observations are.
  Lit observed() const { return observed_; }

  // Whether a model has the set and the literal. If so, solver() has one with as many abducibles as come
  // easily.
  Task<bool> allows(const Assumed& set, Lit also);
  Task<bool> explains(const Assumed& set);
  const Solver& solver() const { return solver_; }

 private:
  const Problem& source_;
  Circumscription theory_;
  Assumed abducibles_;
  Lit observed_;
  Solver solver_;
};

class Explainer {
 public:
  Explainer(const Problem& source, Work& work)
      : source_(source), entailment_(source, work), candidates_(work), work_(work) {}

  Task<> load();
  // By size. Nothing if there is no further one within the size.
  Task<std::optional<Assumed>> next(int maxSize = INT32_MAX);
  // All smaller ones have been given.
  int lowerBound() const { return lowerBound_; }
  Entailment& entailment() { return entailment_; }

 private:
  void relax(const Lits& core);

  const Problem& source_;
  Entailment entailment_;
  Solver candidates_;
  Work& work_;
  Lits chosen_;   // by abducible: it is in the set
  Lits assumed_;  // the negations of O
  int lowerBound_ = 0;
};

}  // namespace circlet
