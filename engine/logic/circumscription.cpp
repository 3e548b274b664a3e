#include "logic/circumscription.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace circlet {
namespace {

constexpr int kKept = -1;

// `numbers` has, for each statement, its selector's number or kKept.
Circumscription withSelectors(const Problem& problem, const std::vector<int>& numbers) {
  std::vector<int> distinct;
  std::copy_if(numbers.begin(), numbers.end(), std::back_inserter(distinct), [](int n) { return n >= 0; });
  if (!std::is_sorted(distinct.begin(), distinct.end())) std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());

  Circumscription result;
  result.variableCount = problem.variableCount();
  for (const int number : distinct) result.selectors.push_back({number, Lit::of(result.variableCount++)});

  const auto selectorOf = [&](int statement) {
    if (statement == kNoStatement || numbers[statement] == kKept) return Lit();
    return result
        .selectors[std::lower_bound(distinct.begin(), distinct.end(), numbers[statement]) - distinct.begin()]
        .dropped;
  };
  for (Constraint constraint : problem.constraints) {
    if (const Lit dropped = selectorOf(constraint.statement); dropped.exists()) constraint.escape = dropped;
    result.theory.add(constraint);
  }
  result.loops = problem.loops;
  for (int gate = 0; gate < sizeOf(problem.loops.gates()); ++gate) {
    if (const Lit dropped = selectorOf(problem.loops.gates()[gate].statement); dropped.exists())
      result.loops.addEscape(gate, dropped);
  }
  if (const Lit dropped = selectorOf(problem.loops.headCycles().statement); dropped.exists()) {
    Loops::HeadCycles cycles = problem.loops.headCycles();
    cycles.escape = dropped;
    result.loops.setHeadCycles(std::move(cycles));
  }
  for (const Selector& selector : result.selectors) result.objective.push_back(selector.dropped);
  return result;
}

std::vector<int> softNumbers(const Problem& problem, std::span<const int> hardened) {
  const std::unordered_set<int> hard(hardened.begin(), hardened.end());
  std::vector<int> numbers;
  numbers.reserve(problem.statements.size());
  for (const Statement& statement : problem.statements) {
    const bool soft = statement.kind == Statement::Kind::Soft && !hard.contains(statement.number);
    numbers.push_back(soft ? statement.number : kKept);
  }
  return numbers;
}

}  // namespace

std::vector<Var> Circumscription::usedVariables() const {
  std::vector<bool> used(variableCount);
  for (const Constraint constraint : theory) {
    for (const Lit lit : constraint.lits) used[lit.var()] = true;
    if (constraint.escape.exists()) used[constraint.escape.var()] = true;
  }
  for (const Lit lit : objective) used[lit.var()] = true;
  for (const Var var : fixed) used[var] = true;
  for (const Var var : loops.variables()) used[var] = true;
  std::vector<Var> variables;
  for (Var var = 0; var < variableCount; ++var) {
    if (used[var]) variables.push_back(var);
  }
  return variables;
}

WeightSum Circumscription::weightOf(LitSpan members) const {
  WeightSum sum = 0;
  for (const Lit member : members) sum += weightOf(member);
  return sum;
}

int Circumscription::firstDifference(const Assignment& a, const Assignment& b) const {
  int level = levelCount;
  for (const Lit member : objective) {
    if (a.holds(member) != b.holds(member)) level = std::min(level, levelOf(member));
  }
  return level;
}

bool Circumscription::isSatisfiedBy(const Assignment& values) const {
  for (const Constraint constraint : theory) {
    if (!constraint.holdsIn(values)) return false;
  }
  return loops.areFoundedIn(values);
}

Circumscription circumscribe(const Problem& problem, std::span<const int> hardened) {
  Circumscription result = withSelectors(problem, softNumbers(problem, hardened));
  result.levelCount = std::max(1, problem.levelCount);
  result.preferences = problem.ofAtoms;
  for (const Selector& selector : result.selectors) {
    result.preferences.setWeight(selector.dropped.var(), problem.ofSoft.weightOf(selector.number));
    result.preferences.setLevel(selector.dropped.var(), problem.ofSoft.levelOf(selector.number));
  }
  for (Var var = 0; var < problem.variableCount(); ++var) {
    const Role role = problem.roles[var];
    if (isMember(role)) result.objective.push_back(Lit::of(var, role == Role::Minimize));
    if (role == Role::Vary) result.varying.push_back(var);
    if (role == Role::Fix) result.fixed.push_back(var);
  }
  return result;
}

Circumscription selectEveryStatement(const Problem& problem) {
  std::vector<int> numbers(problem.statements.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  return withSelectors(problem, numbers);
}

}  // namespace circlet
