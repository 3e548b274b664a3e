// The top event of a fault tree as a binary decision diagram, and what follows from that.
#pragma once

#include <memory>

#include "diagrams/diagram.h"
#include "gates/fault_tree.h"

namespace circlet {

struct TopEventDiagram {
  TopEventDiagram(std::vector<int> events, int mostNodes, Work& work)
      : order(std::move(events)), diagram(mostNodes, work), function(diagram.constant(false)) {}

  std::vector<int> order;  // by variable, its basic event
  std::vector<int> atoms;  // likewise, as an index of FaultTree::events
  Diagram diagram;
  Diagram::Ref function;
};

// Null if it needs too many nodes.
Task<std::unique_ptr<TopEventDiagram>> buildTopEvent(const FaultTree& tree, int mostNodes, Work& work);

// As a family. It is meaningless if the diagram is then full.
Task<Diagram::Ref> cutSetsOf(const FaultTree& tree, TopEventDiagram& built);

struct Risk {
  double probability;
  // By variable, Birnbaum's importance: the probability if it is true, less that if it is false.
  std::vector<double> importances;
};

// The variables are independent.
Risk riskOf(const Diagram& diagram, int function, const std::vector<double>& probabilities);

}  // namespace circlet
