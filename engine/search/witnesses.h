// The paper's procedure "enumerate": the models that share a minimal model's values of P and R.
//
// It keeps a stack of assumptions and flips the top one, so it adds no clause, and its memory does not grow
// with the number of witnesses. It departs from the paper in two ways, both so that no witness comes twice:
// it runs on the theory as it was given, without y atoms, and it stacks visible atoms only.
#pragma once

#include "results/witness_source.h"
#include "search/trace.h"

namespace circlet {

class Witnesses final : public WitnessSource {
 public:
  Witnesses(const Circumscription& problem, Trace& trace, Work& work);

  Task<> load();
  void begin(LitSpan trueObjective, const Assignment& values) override;
  Task<bool> next() override;
  const Assignment& values() const override { return values_; }

 private:
  void pop();
  void backjump(const Lits& core);
  void flipTop();

  const Circumscription& problem_;
  Trace& trace_;
  Solver solver_;
  std::vector<bool> visible_;
  Assignment values_;
  Lits stack_;
  std::vector<bool> flipped_;
  bool exhausted_ = true;
};

}  // namespace circlet
