// The diagnoses of many observations, with a copy of the circuit for only a few of them.
//
// A minimal diagnosis of some observations that also explains the others is a minimal diagnosis of all. So
// each result is tried on the others, and those that refute the most candidates join the problem, whose
// search then starts again. Nothing smaller than a reported result can come later: it would contain an
// earlier candidate, and that was confirmed.
#pragma once

#include "diagnosis/prober.h"
#include "results/relay.h"
#include "run/enumeration.h"

namespace circlet {

class DiagnosisRun {
 public:
  // A candidate that lacks a gate says nothing of the diagnoses that have it, and steps are of the whole
  // problem.
  static bool suits(const SearchOptions& options);

  // The circuit must outlive the run. Results are not grouped.
  DiagnosisRun(const Circuit& circuit, SearchOptions options);
  DiagnosisRun(const DiagnosisRun&) = delete;
  DiagnosisRun& operator=(const DiagnosisRun&) = delete;

  Status advance(int64_t work);
  Results& results() { return results_; }
  const Bounds& bounds() const { return bounds_; }

 private:
  Task<> run();
  // Gives observations that refute some candidates, or none once the search has ended.
  Task<std::vector<int>> search(const std::vector<int>& observations);

  const Circuit& circuit_;
  SearchOptions options_;
  Work work_;
  Results results_;
  Relay relay_;
  Prober prober_;
  Bounds bounds_;
  Task<> task_;
};

}  // namespace circlet
