#include "formats/aspif/both_ways.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace circlet {
namespace {

// What the costs of one priority say of one atom.
struct Balance {
  bool isMinimised = false;
  bool isMaximised = false;
  Weight net = 0;  // how much more it costs if true

  bool isOpposed() const { return isMinimised && isMaximised; }
};

using Balances = std::map<std::pair<Var, int>, Balance>;

bool minimises(const Program::Cost& cost) { return cost.lit.positive() == (cost.weight >= 0); }

Balances balancesOf(const Program& program) {
  Balances balances;
  for (const Program::Cost& cost : program.costs) {
    Balance& balance = balances[{cost.lit.var(), cost.priority}];
    (minimises(cost) ? balance.isMinimised : balance.isMaximised) = true;
    balance.net += cost.lit.positive() ? cost.weight : -cost.weight;
  }
  return balances;
}

// Writes the lines of opposed costs again, with the net weight in place of each atom's first cost.
std::vector<Fix> settingOff(const Program& program, Balances balances) {
  Fix fix{"Set the weights off against each other", {}};
  for (auto cost = program.costs.begin(); cost != program.costs.end();) {
    const Program::Cost& first = *cost;
    std::string terms;
    int count = 0;
    bool changed = false;
    for (; cost != program.costs.end() && cost->span.begin.line == first.span.begin.line; ++cost) {
      Balance& balance = balances[{cost->lit.var(), cost->priority}];
      changed |= balance.isOpposed();
      if (balance.isOpposed() && balance.net == 0) continue;
      const Weight weight = balance.isOpposed() ? std::exchange(balance.net, 0) : cost->weight;
      if (weight < INT32_MIN || weight > INT32_MAX) return {};
      terms += (balance.isOpposed() || cost->lit.positive() ? " " : " -") +
               std::to_string(program.atoms[cost->lit.var()].number) + " " + std::to_string(weight);
      ++count;
    }
    if (changed)
      fix.edits.push_back(
          {first.span, "2 " + std::to_string(first.priority) + " " + std::to_string(count) + terms});
  }
  return {fix};
}

// The atoms of one kind of warning, which is given once, at the first.
class OpposedAtoms {
 public:
  void add(Var atom, Span span) {
    if (atoms_.empty()) first_ = {atom, span};
    atoms_.insert(atom);
  }
  bool empty() const { return atoms_.empty(); }

  void warn(const RuleWriter& writer, const std::string& consequence, Diagnostics& diagnostics,
            std::vector<Fix> fixes = {}) const {
    if (empty()) return;
    const std::string others =
        atoms_.size() > 1 ? ", like " + counted(atoms_.size() - 1, "more atom") + "," : "";
    diagnostics.warning(
        first_.second,
        quote(writer.nameOf(first_.first)) + others + " is both minimised and maximised" + consequence,
        std::move(fixes));
  }

 private:
  std::set<Var> atoms_;
  std::pair<Var, Span> first_;
};

}  // namespace

void warnOfOpposedCosts(const Program& program, const RuleWriter& writer, Diagnostics& diagnostics) {
  std::vector<bool> isMinimised(program.atoms.size());
  std::vector<bool> isMaximised(program.atoms.size());
  for (const Program::Cost& cost : program.costs)
    (minimises(cost) ? isMinimised : isMaximised)[cost.lit.var()] = true;
  const auto goesBothWays = [&](const Program::Cost& cost) {
    return isMinimised[cost.lit.var()] && isMaximised[cost.lit.var()];
  };
  if (std::none_of(program.costs.begin(), program.costs.end(), goesBothWays)) return;

  const Balances balances = balancesOf(program);
  std::set<Var> opposedOnOneLevel;
  for (const auto& [key, balance] : balances) {
    if (balance.isOpposed()) opposedOnOneLevel.insert(key.first);
  }
  OpposedAtoms onOneLevel;
  OpposedAtoms acrossLevels;
  for (const Program::Cost& cost : program.costs) {
    const Var atom = cost.lit.var();
    if (balances.at({atom, cost.priority}).isOpposed()) onOneLevel.add(atom, cost.span);
    if (goesBothWays(cost) && !opposedOnOneLevel.contains(atom)) acrossLevels.add(atom, cost.span);
  }
  if (!onOneLevel.empty()) {
    onOneLevel.warn(
        writer,
        ", so answer sets that differ in it never beat each other; keep only the heavier of the two, "
        "with the difference as its weight, or choose terms with --minimize",
        diagnostics, settingOff(program, balances));
  }
  acrossLevels.warn(writer,
                    ", at different priorities; the lower one rules out no answer set, and only adds to "
                    "sizes and weights, so remove it",
                    diagnostics);
}

void warnOfOpposedHeuristics(const Program& program, const RuleWriter& writer, Diagnostics& diagnostics) {
  std::map<Var, int> highest;
  for (const Program::Heuristic& heuristic : program.heuristics) {
    int& priority = highest[heuristic.preferred.var()];
    priority = std::max(priority, heuristic.priority);
  }
  std::set<Lit> preferred;
  OpposedAtoms opposed;
  for (const Program::Heuristic& heuristic : program.heuristics) {
    if (heuristic.priority < highest[heuristic.preferred.var()]) continue;
    if (preferred.contains(~heuristic.preferred)) opposed.add(heuristic.preferred.var(), heuristic.span);
    preferred.insert(heuristic.preferred);
  }
  opposed.warn(writer,
               " by #heuristic, and only the later line counts; remove one, or give one a higher priority",
               diagnostics);
}

}  // namespace circlet
