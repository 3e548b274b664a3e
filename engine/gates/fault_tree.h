// A fault tree, and its cut sets as a problem: the minimal models of the top event, with the basic events
// minimised.
#pragma once

#include "gates/netlist.h"

namespace circlet {

struct FaultTree {
  // What a node has besides its gate.
  struct Details {
    std::string label = {};
    std::optional<double> probability = {};  // of a basic event
    Span probabilitySpan = {};               // where that is written, in whatever way
  };

  // A basic event is an input. A house event is an And, if it is true, or an Or, of nothing.
  Netlist netlist;
  std::vector<Details> details;  // by node
  int top = 0;
  std::vector<int> cone;    // the nodes that the top event depends on, each after its inputs
  std::vector<int> events;  // the basic ones among them, in the order of the problem's atoms
  bool hasProbabilities = false;
  std::string probabilityForm;  // how its file writes one, with a "%" for the number

  // Fills the two lists.
  void chooseTop(int gate);
  // Without negation, more failures never mend anything.
  bool isCoherent() const;
};

// A statement for each gate of the cone, in its order, and one that the top event occurs.
Problem cutSetProblem(const FaultTree& tree);

}  // namespace circlet
