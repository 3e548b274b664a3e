// Unit propagation over some statements, which remembers the reason for each value.
#pragma once

#include <optional>

#include "logic/problem.h"

namespace circlet {

class Propagation {
 public:
  // A constraint of one of the statements, or a definition that it rests on.
  struct Rule {
    Constraint constraint;
    int statement;
  };

  // Goes on until nothing more follows, or a rule is broken.
  Propagation(const Problem& problem, const std::vector<int>& statements);

  // Makes an open literal true for no reason, and goes on.
  void take(Lit lit);
  // Back to when the trail had this length, and no rule was broken.
  void undoTo(int length);

  const std::vector<Rule>& rules() const { return rules_; }
  const std::vector<int>& rulesWith(Var var) const { return rulesWith_[var]; }
  bool isNamed(Var var) const { return named_[var]; }

  const Lits& trail() const { return trail_; }
  std::optional<int> brokenRule() const { return broken_; }
  bool isOpen(Var var) const { return places_[var] == kUnassigned; }
  int placeOf(Lit lit) const { return places_[lit.var()]; }
  // Not for a literal that was taken.
  int reasonFor(Lit lit) const { return reasons_[lit.var()]; }
  // The true literals over named atoms that made the rule force `lit`, or without that, fail.
  Lits premisesOf(int rule, Lit lit = {}) const;

 private:
  static constexpr int kUnassigned = INT32_MAX;

  void gatherRules(const Problem& problem, const std::vector<int>& statements);
  void propagateFrom(size_t next);
  void examine(int rule);
  void force(Lit lit, int rule);
  bool isTrue(Lit lit) const {
    return places_[lit.var()] != kUnassigned && trail_[places_[lit.var()]] == lit;
  }

  std::vector<bool> named_;
  std::vector<Rule> rules_;
  std::vector<std::vector<int>> rulesWith_;  // by variable
  Lits trail_;
  std::vector<int> places_;   // by variable, in the trail
  std::vector<int> reasons_;  // by variable
  std::optional<int> broken_;
};

// Its escape too.
Lits literalsIn(const Constraint& constraint);

}  // namespace circlet
