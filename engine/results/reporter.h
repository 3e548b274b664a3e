// Line 5 of Algorithm 1: reports a minimal model, for each choice of twins and with each witness.
#pragma once

#include "results/result_writer.h"
#include "results/witness_source.h"
#include "sets/found_sets.h"
#include "simplify/twins.h"

namespace circlet {

class Reporter {
 public:
  // Without `witnesses`, a model is its own only witness. A `witnessLimit` of 0 means all.
  Reporter(FoundSets& found, const Twins& twins, ResultWriter& writer, WitnessSource* witnesses,
           int witnessLimit, Work& work)
      : found_(found),
        twins_(twins),
        writer_(writer),
        witnesses_(witnesses),
        witnessLimit_(witnessLimit),
        work_(work) {}

  Task<> report(const MinimalModel& model);

 private:
  bool nextChoiceOfTwins(LitSpan first);
  Task<> reportWitnesses(const Assignment& values);

  FoundSets& found_;
  const Twins& twins_;
  ResultWriter& writer_;
  WitnessSource* witnesses_;
  int witnessLimit_;
  Work& work_;
  Lits choice_;
};

}  // namespace circlet
