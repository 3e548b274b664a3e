#include "preferences_report.h"

namespace circlet {

Json preferencesOf(const Problem& problem) {
  if (problem.ofAtoms.empty() && problem.ofSoft.empty() && problem.levelCount == 0 &&
      problem.decimalPlaces == 0)
    return {};
  // A result's set has either soft statements or unnamed members.
  const bool ofVariables = !problem.unnamedMembers.empty();
  const Preferences& ofSet = ofVariables ? problem.ofAtoms : problem.ofSoft;
  std::vector<int> numbers = problem.unnamedMembers;
  for (const Statement& statement : problem.statements) {
    if (statement.kind == Statement::Kind::Soft) numbers.push_back(statement.number);
  }
  std::vector<Var> variables;
  if (std::any_of(problem.roles.begin(), problem.roles.end(), isMember)) {
    for (const Atom& atom : problem.atoms) variables.push_back(atom.lit.var());
  }

  WeightSum lightest = kBeyondAnyWeight;
  WeightSum heaviest = 0;
  const auto weigh = [&](WeightSum weight) {
    lightest = std::min(lightest, weight);
    heaviest = std::max(heaviest, weight);
    return Json{'"' + Decimal{weight, problem.decimalPlaces}.text() + '"'};
  };
  const Json softWeights = jsonArray(numbers, [&](int number) { return weigh(ofSet.weightOf(number)); });
  const Json atomWeights = jsonArray(variables, [&](Var var) {
    return isMember(problem.roles[var]) ? weigh(problem.ofAtoms.weightOf(var)) : json("0");
  });
  if (problem.levelCount == 0) {
    numbers.clear();
    variables.clear();
  }
  const bool weighted = lightest != 1 || heaviest != 1 ? lightest <= heaviest : problem.decimalPlaces > 0;
  return jsonObject(
      {{"weighted", weighted && !problem.hasProbabilities},
       {"weightsDiffer", lightest < heaviest && !problem.hasProbabilities},
       {"hasProbabilities", onlyIf(problem.hasProbabilities, true)},
       {"decimalPlaces", problem.decimalPlaces},
       {"levelCount", problem.levelCount},
       {"softWeights", softWeights},
       {"atomWeights", atomWeights},
       {"softLevels", jsonArray(numbers, [&](int number) { return ofSet.levelOf(number) + 1; })},
       {"atomLevels", jsonArray(variables, [&](Var var) { return problem.ofAtoms.levelOf(var) + 1; })}});
}

}  // namespace circlet
