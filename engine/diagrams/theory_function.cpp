#include "diagrams/theory_function.h"

#include <cassert>
#include <map>

namespace circlet {
namespace {

// A fixed atom and its opposite are both minimised. Two models that disagree on it then cannot beat each
// other.
void minimiseFixedAtoms(Circumscription& problem) {
  for (const Var var : problem.fixed) {
    const Lit opposite = Lit::of(problem.variableCount++);
    problem.theory.addClause({Lit::of(var), opposite});
    problem.theory.addClause({~Lit::of(var), ~opposite});
  }
}

template <typename Visit>
void forEachVariableOf(const Constraint& constraint, Visit visit) {
  for (const Lit lit : constraint.lits) visit(lit.var());
  if (constraint.escape.exists()) visit(constraint.escape.var());
}

// By variable, its place in the diagram. Depth first through the constraints, so that those of one stay
// close.
std::vector<Var> placesOfVariables(const Circumscription& problem) {
  std::vector<std::vector<int>> uses(problem.variableCount);
  for (int index = 0; index < problem.theory.size(); ++index)
    forEachVariableOf(problem.theory[index], [&](Var var) { uses[var].push_back(index); });
  std::vector<Var> places(problem.variableCount, -1);
  std::vector<bool> seen(problem.theory.size());
  int placed = 0;
  for (Var start = 0; start < problem.variableCount; ++start) {
    for (std::vector<Var> pending{start}; !pending.empty();) {
      const Var var = pending.back();
      pending.pop_back();
      if (places[var] >= 0) continue;
      places[var] = placed++;
      // First those that lead nowhere else, such as selectors, and then those of the shortest constraints.
      std::vector<std::pair<int, Var>> next;
      for (const int index : uses[var]) {
        if (seen[index]) continue;
        seen[index] = true;
        const Constraint constraint = problem.theory[index];
        forEachVariableOf(constraint, [&](Var other) {
          next.emplace_back(uses[other].size() == 1 ? 0 : sizeOf(constraint.lits), other);
        });
      }
      std::sort(next.begin(), next.end());
      for (; !next.empty(); next.pop_back()) pending.push_back(next.back().second);
    }
  }
  return places;
}

// `images` has the diagram's literal for each variable.
int functionOfConstraint(const Constraint& constraint, const Lits& images, Diagram& diagram, Work& work) {
  constexpr int kMostSums = 1 << 20;
  std::map<Var, std::array<WeightSum, 2>> gains;  // if it is false, and if it is true
  const auto add = [&](Lit lit, Weight weight) {
    const Lit image = images[lit.var()];
    gains[image.var()][image.positive() == lit.positive() ? 1 : 0] += weight;
  };
  for (int index = 0; index < sizeOf(constraint.lits); ++index)
    add(constraint.lits[index], constraint.weightAt(index));
  if (constraint.escape.exists()) add(constraint.escape, constraint.bound);

  // Before each variable: what may still be missing of the bound, and the function for that.
  std::vector<std::map<WeightSum, int>> missing{{{constraint.bound, Diagram::kZero}}};
  int sums = 0;
  for (const auto& [var, gain] : gains) {
    std::map<WeightSum, int> next;
    for (const auto& [rest, function] : missing.back()) {
      for (const WeightSum gained : gain) {
        if (rest > gained) next.emplace(rest - gained, Diagram::kZero);
      }
    }
    sums += sizeOf(missing.emplace_back(std::move(next)));
    if (sums > kMostSums) diagram.giveUp();
    if (diagram.isFull()) return Diagram::kZero;
  }
  work.charge(30 * static_cast<int64_t>(sums + sizeOf(gains)));
  for (auto entry = gains.rbegin(); entry != gains.rend(); ++entry) {
    const std::map<WeightSum, int> next = std::move(missing.back());
    missing.pop_back();
    const auto after = [&](WeightSum rest) { return rest > 0 ? next.at(rest) : Diagram::kOne; };
    for (auto& [rest, function] : missing.back())
      function = diagram.branch(entry->first, after(rest - entry->second[0]), after(rest - entry->second[1]));
  }
  return missing[0].begin()->second;
}

// From the bottom up. A variable that is not `kept` is quantified away after the last constraint that has it.
Task<Diagram::Ref> conjunctionOf(const ConstraintList& theory, const Lits& images,
                                 const std::vector<bool>& kept, Diagram& diagram, Work& work) {
  std::vector<std::pair<Var, int>> byTop;
  std::vector<int> usesLeft(images.size());
  for (int index = 0; index < theory.size(); ++index) {
    Var& top = byTop.emplace_back(Diagram::kBottom, index).first;
    forEachVariableOf(theory[index], [&](Var var) {
      top = std::min(top, images[var].var());
      ++usesLeft[var];
    });
  }
  std::sort(byTop.begin(), byTop.end());
  Diagram::Ref all = diagram.constant(true);
  for (; !byTop.empty() && !diagram.isFull(); byTop.pop_back()) {
    const Constraint constraint = theory[byTop.back().second];
    const Diagram::Ref one(diagram, functionOfConstraint(constraint, images, diagram, work));
    all = co_await diagram.apply(Diagram::Op::And, all, one);
    std::vector<Var> finished;
    forEachVariableOf(constraint, [&](Var var) {
      if (--usesLeft[var] == 0 && !kept[var]) finished.push_back(images[var].var());
    });
    for (const Var var : finished) all = co_await diagram.apply(Diagram::Op::Exists, all, var);
  }
  co_return all;
}

}  // namespace

Task<Family> minimalModelsOf(Circumscription problem, std::vector<Var> shown, Diagram& diagram, Work& work) {
  using Op = Diagram::Op;
  assert(problem.levelCount == 1 && problem.loops.empty());
  std::vector<bool> kept(problem.variableCount);
  for (const Var var : problem.fixed) kept[var] = true;
  for (const Var var : shown) kept[var] = true;
  minimiseFixedAtoms(problem);
  kept.resize(problem.variableCount, true);

  Lits images;
  Lits literals(problem.variableCount);
  for (const Var place : placesOfVariables(problem)) {
    literals[place] = Lit::of(sizeOf(images));
    images.push_back(Lit::of(place));
  }
  std::vector<bool> counted(problem.variableCount);
  for (const Lit member : problem.objective) {
    Lit& image = images[member.var()];
    if (!member.positive()) image = ~image;
    literals[image.var()] = member;
    kept[member.var()] = counted[image.var()] = true;
  }
  diagram.setCounted(std::move(counted));
  for (Var& var : shown) var = images[var].var();
  std::sort(shown.begin(), shown.end());

  const Diagram::Ref models = co_await conjunctionOf(problem.theory, images, kept, diagram, work);
  Diagram::Ref sets = models;
  for (const Var var : shown) sets = co_await diagram.apply(Op::Exists, sets, var);
  sets = co_await diagram.apply(Op::Minimal, sets);
  if (!shown.empty()) {
    diagram.setFree(std::move(shown));
    sets = co_await diagram.apply(Op::Spread, sets);
    const Diagram::Ref others = co_await diagram.apply(Op::Xor, models, diagram.constant(true));
    sets = co_await diagram.apply(Op::Falsifying, sets, others);
  }
  co_return Family{sets, std::move(literals)};
}

}  // namespace circlet
