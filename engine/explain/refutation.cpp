#include "explain/refutation.h"

#include <algorithm>
#include <map>

#include "explain/propagation.h"

namespace circlet {
namespace {

class Refuter {
 public:
  Refuter(const Problem& problem, const std::vector<int>& statements)
      : propagation_(problem, statements), explained_(problem.variableCount()) {
    for (const int statement : statements) unlisted_[statement];
    for (int rule = 0; rule < sizeOf(propagation_.rules()); ++rule)
      unlisted_[statementOf(rule)].push_back(rule);
  }

  Refutation run() {
    if (const std::optional<int> broken = propagation_.brokenRule()) {
      const Lits premises = propagation_.premisesOf(*broken);
      for (const Lit premise : premises) explain(premise);
      steps_.push_back({statementOf(*broken), premises});
      return {true, std::move(steps_)};
    }
    for (const Lit lit : propagation_.trail()) {
      if (propagation_.isNamed(lit.var())) explain(lit);
    }
    listTheRest();
    return {false, std::move(steps_)};
  }

 private:
  int statementOf(int rule) const { return propagation_.rules()[rule].statement; }

  // Depth first, so that a value is used soon after it is found.
  void explain(Lit goal) {
    for (Lits pending{goal}; !pending.empty();) {
      const Lit lit = pending.back();
      if (explained_[lit.var()]) {
        pending.pop_back();
        continue;
      }
      Lits premises = propagation_.premisesOf(propagation_.reasonFor(lit), lit);
      const size_t before = pending.size();
      std::copy_if(premises.rbegin(), premises.rend(), std::back_inserter(pending),
                   [&](Lit premise) { return !explained_[premise.var()]; });
      if (pending.size() == before) conclude(lit, std::move(premises));
    }
  }

  void conclude(Lit lit, Lits premises) {
    explained_[lit.var()] = true;
    const int statement = statementOf(propagation_.reasonFor(lit));
    if (steps_.empty() || steps_.back().statement != statement || steps_.back().premises != premises)
      steps_.push_back({statement, std::move(premises)});
    steps_.back().conclusions.push_back(lit);
  }

  // Follows shared atoms, the latest first, starting from what is known.
  void listTheRest() {
    std::vector<Var> pending;
    for (const Inference& step : steps_) {
      unlisted_.erase(step.statement);
      for (const Lit lit : step.conclusions) pending.push_back(lit.var());
    }
    while (!unlisted_.empty()) {
      if (pending.empty()) {
        list(unlisted_.begin()->first, pending);
        continue;
      }
      const Var var = pending.back();
      pending.pop_back();
      for (const int rule : propagation_.rulesWith(var)) {
        if (unlisted_.contains(statementOf(rule))) list(statementOf(rule), pending);
      }
    }
  }

  void list(int statement, std::vector<Var>& pending) {
    const std::vector<int> rules = std::move(unlisted_.extract(statement).mapped());
    Inference& step = steps_.emplace_back(Inference{statement, {}});
    step.isClause = rules.size() == 1 && propagation_.rules()[rules[0]].constraint.isClause();
    for (const int rule : rules) {
      for (const Lit lit : literalsIn(propagation_.rules()[rule].constraint)) {
        if (!explained_[lit.var()]) pending.push_back(lit.var());
        explained_[lit.var()] = true;
        if (step.isClause) lit.positive() ? step.alternatives.push_back(lit) : step.premises.push_back(~lit);
      }
    }
  }

  Propagation propagation_;
  std::vector<bool> explained_;               // by variable
  std::map<int, std::vector<int>> unlisted_;  // the rules of each statement
  std::vector<Inference> steps_;
};

}  // namespace

Refutation refute(const Problem& problem, const std::vector<int>& statements) {
  return Refuter(problem, statements).run();
}

}  // namespace circlet
