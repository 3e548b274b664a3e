#include "explain/refutation.h"

#include <algorithm>
#include <map>
#include <set>

#include "explain/propagation.h"

namespace circlet {
namespace {

// Nobody follows a longer argument by cases, and finding it takes quadratic time.
constexpr int kMostRulesForCases = 400;
constexpr int kMostSuppositions = 20;

class Refuter {
 public:
  Refuter(const Problem& problem, const std::vector<int>& statements)
      : propagation_(problem, statements), explained_(problem.variableCount()) {
    for (const int statement : statements) unlisted_[statement];
    for (int rule = 0; rule < sizeOf(propagation_.rules()); ++rule)
      unlisted_[statementOf(rule)].push_back(rule);
  }

  Refutation run() {
    const int forced = sizeOf(propagation_.trail());
    if (sizeOf(propagation_.rules()) <= kMostRulesForCases) ruleOutCases();
    if (const std::optional<int> broken = propagation_.brokenRule()) return {true, chainTo(*broken, 0).steps};
    propagation_.undoTo(forced);
    Argument known;
    for (const Lit lit : propagation_.trail()) {
      if (propagation_.isNamed(lit.var())) explain(lit, 0, known);
    }
    listTheRest(known.steps);
    return {false, std::move(known.steps)};
  }

 private:
  struct Argument {
    std::vector<Inference> steps;
    Lits given;  // what it takes from earlier on the trail
  };

  int statementOf(int rule) const { return propagation_.rules()[rule].statement; }

  // Each time, the supposition that fails soonest.
  void ruleOutCases() {
    std::set<Var> variables;
    for (const Propagation::Rule& rule : propagation_.rules()) {
      for (const Lit lit : literalsIn(rule.constraint)) variables.insert(lit.var());
    }
    while (!propagation_.brokenRule() && sizeOf(cases_) < kMostSuppositions) {
      std::erase_if(variables,
                    [&](Var var) { return !propagation_.isNamed(var) || !propagation_.isOpen(var); });
      Argument best;
      for (const Var var : variables) {
        for (const bool value : {true, false}) {
          Argument argument = against(Lit::of(var, value));
          if (!argument.steps.empty() && (best.steps.empty() || argument.steps.size() < best.steps.size()))
            best = std::move(argument);
        }
      }
      if (best.steps.empty()) return;
      const Lit learnt = ~best.steps[0].supposed;
      cases_[learnt.var()] = std::move(best);
      propagation_.take(learnt);
    }
  }

  // It has no steps if the supposition leads to no contradiction.
  Argument against(Lit supposed) {
    const int before = sizeOf(propagation_.trail());
    propagation_.take(supposed);
    Argument argument;
    if (const std::optional<int> broken = propagation_.brokenRule()) argument = chainTo(*broken, before + 1);
    for (const Lit lit : LitSpan(propagation_.trail()).subspan(before)) explained_[lit.var()] = false;
    propagation_.undoTo(before);
    std::erase(argument.given, supposed);
    for (Inference& step : argument.steps) step.supposed = supposed;
    return argument;
  }

  Argument chainTo(int broken, int firstPlace) {
    Argument argument;
    const Lits premises = propagation_.premisesOf(broken);
    for (const Lit premise : premises) explain(premise, firstPlace, argument);
    argument.steps.push_back({statementOf(broken), premises});
    return argument;
  }

  // Depth first, so that a value is used soon after it is found.
  void explain(Lit goal, int firstPlace, Argument& argument) {
    for (Lits pending{goal}; !pending.empty();) {
      const Lit lit = pending.back();
      const bool given = propagation_.placeOf(lit) < firstPlace;
      if (given) argument.given.push_back(lit);
      if (given || explained_[lit.var()]) {
        pending.pop_back();
        continue;
      }
      const auto byCase = cases_.find(lit.var());
      Lits premises = byCase != cases_.end() ? byCase->second.given
                                             : propagation_.premisesOf(propagation_.reasonFor(lit), lit);
      const auto isOwed = [&](Lit premise) {
        return propagation_.placeOf(premise) >= firstPlace && !explained_[premise.var()];
      };
      explained_[lit.var()] = std::none_of(premises.begin(), premises.end(), isOwed);
      pending.insert(pending.end(), premises.rbegin(), premises.rend());
      if (!explained_[lit.var()]) continue;
      if (byCase == cases_.end()) {
        conclude(lit, std::move(premises), argument.steps);
      } else {
        argument.steps.insert(argument.steps.end(), byCase->second.steps.begin(), byCase->second.steps.end());
      }
    }
  }

  void conclude(Lit lit, Lits premises, std::vector<Inference>& steps) const {
    const int statement = statementOf(propagation_.reasonFor(lit));
    if (steps.empty() || steps.back().statement != statement || steps.back().premises != premises ||
        steps.back().supposed.exists())
      steps.push_back({statement, std::move(premises)});
    steps.back().conclusions.push_back(lit);
  }

  // Follows shared atoms, the latest first, starting from what is known.
  void listTheRest(std::vector<Inference>& steps) {
    std::vector<Var> pending;
    for (const Inference& step : steps) {
      unlisted_.erase(step.statement);
      for (const Lit lit : step.conclusions) pending.push_back(lit.var());
    }
    while (!unlisted_.empty()) {
      if (pending.empty()) {
        steps.push_back(listed(unlisted_.begin()->first, pending));
        continue;
      }
      const Var var = pending.back();
      pending.pop_back();
      for (const int rule : propagation_.rulesWith(var)) {
        if (unlisted_.contains(statementOf(rule))) steps.push_back(listed(statementOf(rule), pending));
      }
    }
  }

  Inference listed(int statement, std::vector<Var>& pending) {
    const std::vector<int> rules = std::move(unlisted_.extract(statement).mapped());
    Inference step{statement, {}};
    step.isClause = rules.size() == 1 && propagation_.rules()[rules[0]].constraint.isClause();
    for (const int rule : rules) {
      for (const Lit lit : literalsIn(propagation_.rules()[rule].constraint)) {
        if (!explained_[lit.var()]) pending.push_back(lit.var());
        explained_[lit.var()] = true;
        if (step.isClause) lit.positive() ? step.alternatives.push_back(lit) : step.premises.push_back(~lit);
      }
    }
    return step;
  }

  Propagation propagation_;
  std::vector<bool> explained_;               // by variable
  std::map<Var, Argument> cases_;             // against the other value of each
  std::map<int, std::vector<int>> unlisted_;  // the rules of each statement
};

}  // namespace

Refutation refute(const Problem& problem, const std::vector<int>& statements) {
  return Refuter(problem, statements).run();
}

}  // namespace circlet
