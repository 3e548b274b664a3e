#include <bit>

#include "sat/solver.h"
#include "support.h"

namespace circlet::test {
namespace {

struct WrittenSum {
  Lits lits;
  std::vector<Weight> weights;
  Weight bound = 0;
  Lit escape;

  bool holdsIn(unsigned bits) const {
    const auto holds = [&](Lit lit) { return ((bits >> lit.var() & 1) != 0) == lit.positive(); };
    Weight sum = 0;
    for (size_t index = 0; index < lits.size(); ++index) sum += holds(lits[index]) ? weights[index] : 0;
    return sum >= bound || (escape.exists() && holds(escape));
  }
};

// Variables repeat, with either sign, and may be the escape too.
WrittenSum randomSum(Random& random, int variables, Weight scale) {
  const auto literal = [&] { return Lit::of(random.below(variables), !random.oneIn(4)); };
  WrittenSum sum;
  Weight total = 0;
  for (int length = random.between(1, 9); length > 0; --length) {
    sum.lits.push_back(literal());
    total += sum.weights.emplace_back(random.below(9) * scale + random.below(2));
  }
  sum.bound = total / 10 * random.between(1, 6) + random.below(4);
  if (random.oneIn(3)) sum.escape = literal();
  return sum;
}

TEST(WeightedSums, GiveTheMinimalModelsOfTheDefinition) {
  constexpr int kVariables = 10;
  int withSeveralResults = 0;
  for (int seed = 0; seed < 600; ++seed) {
    Random random(seed);
    Problem problem;
    for (int var = 0; var < kVariables; ++var)
      problem.atoms.push_back({std::to_string(var), Lit::of(problem.addVariable(Role::Minimize))});
    std::vector<WrittenSum> sums(random.between(2, 7));
    for (WrittenSum& sum : sums) {
      sum = randomSum(random, kVariables, seed % 4 == 0 ? Weight{1} << 56 : 1);
      problem.constraints.add({sum.lits, sum.bound, sum.escape, kNoStatement, sum.weights});
    }

    std::vector<unsigned> minimal;
    AtomSets expected;
    for (unsigned bits = 0; bits < 1U << kVariables; ++bits) {
      if (!std::all_of(sums.begin(), sums.end(), [&](const WrittenSum& sum) { return sum.holdsIn(bits); }) ||
          std::any_of(minimal.begin(), minimal.end(), [&](unsigned below) { return (below & ~bits) == 0; }))
        continue;
      minimal.push_back(bits);
      std::vector<std::string> names;
      for (unsigned rest = bits; rest != 0; rest &= rest - 1)
        names.push_back(std::to_string(std::countr_zero(rest)));
      expected.insert(names);
    }
    withSeveralResults += expected.size() > 2 ? 1 : 0;
    for (const Order order : {Order::BySize, Order::Any})
      ASSERT_EQ(atomSetsOf(rowsOf(problem, {.order = order})), expected) << "seed " << seed;
  }
  EXPECT_GT(withSeveralResults, 200);
}

// Even weights cannot add up to an odd number, which takes the solver enough conflicts to collect garbage.
TEST(WeightedSums, SurviveALongSearch) {
  constexpr int kVariables = 17;
  Random random(1);
  Circumscription problem{.variableCount = kVariables + 1};
  Lits lits;
  std::vector<Weight> weights;
  for (Var var = 0; var <= kVariables; ++var) {
    lits.push_back(Lit::of(var));
    weights.push_back(var < kVariables ? 2 * random.between(500, 1000) : 1);
  }
  const Weight total = Constraint{.weights = weights}.totalWeight();
  const Weight odd = total / 2 | 1;
  problem.theory.add({.lits = lits, .bound = odd, .weights = weights});
  problem.theory.add({.lits = negated(lits), .bound = total - odd, .weights = weights});
  Work work;
  Solver solver(work);
  finish(solver.load(problem), work);
  solver.assume(Lits{~lits.back()});
  EXPECT_EQ(finish(solver.solve(), work), Outcome::Unsatisfiable);
  solver.assume({});
  ASSERT_EQ(finish(solver.solve(), work), Outcome::Satisfiable);
  Weight sum = 0;
  for (Var var = 0; var <= kVariables; ++var) sum += solver.holds(lits[var]) ? weights[var] : 0;
  EXPECT_EQ(sum, odd);
}

}  // namespace
}  // namespace circlet::test
