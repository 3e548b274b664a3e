// Records the steps of a run, and gives its variables their names.
#pragma once

#include "search/objective.h"
#include "search/steps.h"
#include "sets/minimal_model.h"

namespace circlet {

// Does nothing unless it is enabled. A step ends the slice, so a trace is made only as it is read.
class Trace {
 public:
  Trace(const Problem& source, const Circumscription& problem, bool enabled, Work& work,
        bool byWeight = false);

  bool enabled() const { return enabled_; }

  const std::string& nameOf(Var var) const { return names_[var]; }
  // Selectors by number, then atoms as results list them.
  Lits inListedOrder(LitSpan lits) const;

  void start();
  void solve() { recordIfEnabled(step::Solve{}); }
  // Cores are given as assumptions. Call core() once the objective has relaxed it.
  void core(LitSpan found, LitSpan core, const Objective& objective);
  void model(const MinimalModel& model);
  void witness(const Assignment* found, LitSpan tried, LitSpan branched, LitSpan stack,
               const std::vector<bool>& flipped);
  void block(const MinimalModel& model);
  void end(LitSpan found, const Objective& objective);

  void ask() { recordIfEnabled(step::Ask{}); }
  void exhausted() { recordIfEnabled(step::Exhausted{}); }
  void refuted() { recordIfEnabled(step::Refuted{}); }
  void bound(int size) { recordIfEnabled(step::Bound{size}); }
  void candidate(const MinimalModel& model);
  void probe(LitSpan oneOf);
  // Straight after refuted().
  void backbone(LitSpan lits);
  // `tried` is a member's negation, or no literal.
  void branch(Lit tried, bool deadEnd, int kept, std::span<const Solver::TrailEntry> added);

  std::vector<Step> take() { return std::exchange(steps_, {}); }

 private:
  void nameVariables(const Problem& source);
  void record(Step step);
  template <typename Plain>
  void recordIfEnabled(Plain step) {
    if (enabled_) record(step);
  }
  step::Model modelStep(const MinimalModel& model) const;
  step::Core::Relaxation relaxationOf(const Rewriting& rewriting, const Names& fresh);
  std::string memberName(Lit lit) const {
    return lit.positive() ? names_[lit.var()] : "¬" + names_[lit.var()];
  }
  Names objectiveNames(LitSpan lits) const;
  Names coreNames(LitSpan assumptions, const Objective& objective) const;
  step::Core::Costs costsOf(LitSpan paying, LitSpan given, const Objective& objective) const;
  Lits inCoreOrder(LitSpan assumptions, const Objective& objective) const;
  Names trueNames(std::span<const Var> variables, const Assignment& values) const;
  std::vector<NamedLiteral> named(LitSpan lits) const;

  const Circumscription& problem_;
  Ranking ranking_;
  bool prioritised_;
  int decimalPlaces_;
  bool enabled_;
  Work& work_;
  Names names_;             // by variable
  std::vector<int> ranks_;  // by variable: its place when names are listed
  std::string freshPrefix_;
  std::string helperPrefix_;
  int helperCount_ = 0;
  Assignment members_;               // true for each member of P
  std::vector<int> freshBefore_{0};  // by core: how many y atoms the earlier ones made
  std::vector<Step> steps_;
};

}  // namespace circlet
