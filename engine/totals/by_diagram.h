// Totals from a decision diagram, where that can say what a run would list, and fits.
#pragma once

#include "gates/fault_tree.h"
#include "search/options.h"
#include "totals/total.h"
#include "work/work.h"

namespace circlet {

// With its share of the tables.
constexpr int kBytesOfDiagramNode = 28;

// It is not counted if the diagram stands aside, or needs more than so many nodes.
Task<Total> totalByDiagram(const Problem& source, SearchOptions options, int mostNodes, Work& work);

// For the tree's cutSetProblem(). It may have the top event's probability even if it is not counted.
Task<Total> totalOfTree(const FaultTree& tree, SearchOptions options, int mostNodes, Work& work);

}  // namespace circlet
