// Support that must not go round in a circle, for answer set programs and for networks alike.
//
// A gate's head may be true only if enough of its inputs are. Ordinary constraints say that much. But on a
// loop, the heads could then all hold each other up. So a model must also be founded: starting from nothing,
// each true head must be reached by inputs that are outside its loop, or that were reached before it.
#pragma once

#include "logic/constraints.h"

namespace circlet {

class Loops {
 public:
  static constexpr int kOutside = -1;

  struct Input {
    Lit lit;
    Weight weight = 1;
    int gate = kOutside;  // that of which it is the head, if that is on the same loop
  };

  struct Gate {
    Var head;
    Weight bound;
    std::vector<Input> inputs;
    int loop = 0;
    int statement = kNoStatement;  // that asks for its support to be founded
  };

  // Where two atoms of one disjunction are on one loop, the gates let either found the other, and that is too
  // much. A model must then also have no unfounded set among these atoms (Leone, Rullo and Scarcello, 1997).
  struct HeadCycles {
    // A choice is a rule for each of its atoms.
    struct Rule {
      std::vector<Var> head;
      Lit holds;  // of the body; none if that always does
      Lits body;
      std::vector<Weight> weights;
      Weight bound;
    };

    std::vector<Var> atoms;
    std::vector<Rule> rules;  // all with one of the atoms in their head
    int statement = kNoStatement;
    Lit escape = {};
  };

  Loops() = default;
  // Keeps those that are on a loop. No two may have one head.
  Loops(std::vector<Gate> gates, int variableCount);

  bool empty() const { return gates_.empty() && !hasHeadCycles(); }
  bool hasHeadCycles() const { return !headCycles_.atoms.empty(); }
  const HeadCycles& headCycles() const { return headCycles_; }
  void setHeadCycles(HeadCycles cycles);
  const std::vector<Gate>& gates() const { return gates_; }
  // Whether it is a head or an input. A change in any other variable leaves a model founded.
  bool mentions(Var var) const { return var < sizeOf(mentioned_) && mentioned_[var]; }
  const std::vector<Var>& variables() const { return variables_; }

  void setStatement(int gate, int statement) { gates_[gate].statement = statement; }
  // The gate needs no other support where this holds.
  void addEscape(int gate, Lit escape);

  // It cannot tell whether head cycles are: that takes a search.
  bool areFoundedIn(const Assignment& values) const;

 private:
  struct Use {
    int gate;
    Weight weight;
  };

  void mention(Var var);

  std::vector<Gate> gates_;
  std::vector<std::vector<Use>> uses_;  // by gate: those on its loop that it is an input of
  HeadCycles headCycles_;
  std::vector<bool> mentioned_;
  std::vector<Var> variables_;
};

}  // namespace circlet
