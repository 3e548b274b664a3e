// A search that keeps meeting conflicts consults the linear relaxation of its constraints, as RoundingSat
// does (Devriendt, Gleixner and Nordström, "Learn to relax", 2021).
//
// It starts again from the assumptions, and asks before each decision. If the relaxation has no point, a sum
// of constraints shows why: a Farkas constraint, which is learnt. If it has one, the decisions follow it.
#pragma once

#include "sat/propagator.h"
#include "work/account.h"
#include "work/shares.h"

namespace circlet {

class LinearGuide {
 public:
  LinearGuide(Trail& trail, const std::vector<Propagator*>& propagators)
      : trail_(trail), propagators_(propagators), account_(trail.work()) {}

  // The theory has a constraint that is no clause.
  void expectCounts() { hasCounts_ = true; }
  void noteNewCall() { consulting_ = false; }
  void noteChangeOfTrail() { node_ = Node::New; }
  // The given clause at this place is being removed. Call it from the last to the first.
  void noteRemoval(int place) { clausesTaken_ -= place < clausesTaken_ ? 1 : 0; }
  // After each conflict. True if consulting begins, so that the search should restart.
  bool noteConflict(int64_t conflictsOfCall);
  // Consulting has led to a model, or to an early refutation.
  void reward();

  bool consulting() const { return consulting_; }
  bool hasPoint() const { return node_ == Node::Feasible; }
  // One pivot, so that the search can pause between any two. May give a sum that the trail breaks.
  std::optional<Inequality> step();
  // The variable that the point leaves most in doubt, or -1.
  Var mostFractional();
  // The value that is nearer to the point.
  Lit rounded(Lit lit);

 private:
  // What the relaxation knows of the trail as it is.
  enum class Node : uint8_t { New, Open, Feasible };

  bool isOfUse() const { return hasCounts_ || relaxation_->hasLargeGroup(); }
  void extendRelaxation();
  std::optional<Inequality> refutation();

  Trail& trail_;
  const std::vector<Propagator*>& propagators_;
  std::optional<Relaxation> relaxation_;
  int clausesTaken_ = 0;
  bool hasCounts_ = false;
  bool consulting_ = false;
  bool pointFound_ = false;  // since consulting began
  Node node_ = Node::New;

  Account account_;
  int share_ = shares::kRelaxationThatHelps;
  int64_t lastConflictAt_ = 0;
  int64_t opening_ = 0;  // the balance when consulting began
  int64_t wanted_ = 0;   // before it begins again
};

}  // namespace circlet
