#include "explain/propagation.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace circlet {

Lits literalsIn(const Constraint& constraint) {
  Lits lits(constraint.lits.begin(), constraint.lits.end());
  if (constraint.escape.exists()) lits.push_back(constraint.escape);
  std::set<int> seen;
  std::erase_if(lits, [&](Lit lit) { return !seen.insert(lit.index()).second; });
  return lits;
}

Propagation::Propagation(const Problem& problem, const std::vector<int>& statements)
    : named_(problem.variableCount()),
      rulesWith_(problem.variableCount()),
      places_(problem.variableCount(), kUnassigned),
      reasons_(problem.variableCount()) {
  // A variable of the file that has no name is no part of one statement, as a made-up one is.
  for (Var var = 0; var < problem.variableCount(); ++var) named_[var] = problem.roles[var] != Role::Hidden;
  for (const Atom& atom : problem.atoms) named_[atom.lit.var()] = true;
  gatherRules(problem, statements);
  for (int rule = 0; rule < sizeOf(rules_); ++rule) {
    for (const Lit lit : literalsIn(rules_[rule].constraint)) {
      std::vector<int>& list = rulesWith_[lit.var()];
      if (list.empty() || list.back() != rule) list.push_back(rule);
    }
  }
  for (int rule = 0; rule < sizeOf(rules_) && !broken_; ++rule) {
    if (!rules_[rule].constraint.isClause() || literalsIn(rules_[rule].constraint).size() <= 1) examine(rule);
  }
  propagateFrom(0);
}

void Propagation::take(Lit lit) {
  force(lit, -1);
  propagateFrom(trail_.size() - 1);
}

void Propagation::undoTo(int length) {
  for (; sizeOf(trail_) > length; trail_.pop_back()) places_[trail_.back().var()] = kUnassigned;
  broken_.reset();
}

void Propagation::gatherRules(const Problem& problem, const std::vector<int>& statements) {
  std::vector<bool> chosen(problem.statements.size());
  for (const int statement : statements) chosen[statement] = true;
  std::vector<std::vector<int>> definitions(problem.variableCount());
  for (int index = 0; index < problem.constraints.size(); ++index) {
    const Constraint constraint = problem.constraints[index];
    if (constraint.statement != kNoStatement) {
      if (chosen[constraint.statement]) rules_.push_back({constraint, constraint.statement});
      continue;
    }
    for (const Lit lit : literalsIn(constraint)) {
      if (!named_[lit.var()]) definitions[lit.var()].push_back(index);
    }
  }
  std::vector<bool> taken(problem.constraints.size());
  for (size_t rule = 0; rule < rules_.size(); ++rule) {
    for (const Lit lit : literalsIn(rules_[rule].constraint)) {
      for (const int index : std::exchange(definitions[lit.var()], {})) {
        if (!taken[index]) rules_.push_back({problem.constraints[index], rules_[rule].statement});
        taken[index] = true;
      }
    }
  }
}

// Breadth first, which keeps the chains short.
void Propagation::propagateFrom(size_t next) {
  for (; next < trail_.size(); ++next) {
    for (const int rule : rulesWith_[trail_[next].var()]) {
      if (broken_) return;
      examine(rule);
    }
  }
}

void Propagation::examine(int rule) {
  const Constraint& constraint = rules_[rule].constraint;
  const Lit escape = constraint.escape;
  if (escape.exists() && isTrue(escape)) return;
  // A literal counts each time that it is listed.
  std::map<Lit, Weight> open;
  Weight slack = -constraint.bound;
  for (int index = 0; index < sizeOf(constraint.lits); ++index) {
    const Lit lit = constraint.lits[index];
    if (isTrue(~lit)) continue;
    slack += constraint.weightAt(index);
    if (!isTrue(lit)) open[lit] += constraint.weightAt(index);
  }
  if (escape.exists() && !isTrue(~escape)) {
    if (slack < 0) force(escape, rule);
  } else if (slack < 0) {
    broken_ = rule;
  } else {
    for (const auto& [lit, weight] : open) {
      if (weight > slack) force(lit, rule);
    }
  }
}

void Propagation::force(Lit lit, int rule) {
  if (places_[lit.var()] != kUnassigned) return;
  places_[lit.var()] = sizeOf(trail_);
  reasons_[lit.var()] = rule;
  trail_.push_back(lit);
}

Lits Propagation::premisesOf(int rule, Lit lit) const {
  Lits premises;
  std::set<Var> seen;
  for (std::vector<std::pair<int, Lit>> pending{{rule, lit}}; !pending.empty();) {
    const auto [next, forced] = pending.back();
    pending.pop_back();
    const int before = forced.exists() ? places_[forced.var()] : kUnassigned;
    for (const Lit other : literalsIn(rules_[next].constraint)) {
      if (!isTrue(~other) || places_[other.var()] >= before || !seen.insert(other.var()).second) continue;
      if (named_[other.var()]) {
        premises.push_back(~other);
      } else {
        pending.emplace_back(reasonFor(other), ~other);
      }
    }
  }
  return premises;
}

}  // namespace circlet
