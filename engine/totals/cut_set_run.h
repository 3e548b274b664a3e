// The cut sets of a fault tree. The usual search gives the first at once, in turns with the building of a
// diagram. If that fits, it gives the rest much faster.
#pragma once

#include "diagrams/tree_function.h"
#include "results/relay.h"
#include "run/enumeration.h"

namespace circlet {

class CutSetRun {
 public:
  // Whether it is a plain list, with no limit by weight unless that is its order.
  static bool suits(const SearchOptions& options);

  // The tree and its cutSetProblem() must outlive the run.
  CutSetRun(const FaultTree& tree, const Problem& problem, SearchOptions options, int mostNodes);
  CutSetRun(const CutSetRun&) = delete;
  CutSetRun& operator=(const CutSetRun&) = delete;

  Status advance(int64_t work);
  Results& results() { return results_; }
  const Bounds& bounds() const { return bounds_; }

 private:
  Task<> run();
  Task<> search();
  // Leaves `built_` null if it does not fit.
  Task<> buildDiagram();
  Task<> listDiagram();

  const FaultTree& tree_;
  const Problem& problem_;
  SearchOptions options_;
  int mostNodes_;
  Work work_;
  Results results_;
  Relay relay_;
  Bounds bounds_;
  bool isBuilding_ = true;
  bool isCutBySize_ = false;
  std::unique_ptr<TopEventDiagram> built_;
  Task<> task_;
};

}  // namespace circlet
