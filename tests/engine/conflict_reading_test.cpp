// A conflict's reading, against truth tables.
#include "explain/conflict_reading.h"

#include <numeric>

#include "random_theory.h"

namespace circlet::test {
namespace {

Table whereAll(const Problem& problem, const Lits& lits) {
  Table table;
  for (int bits = 0; bits < sizeOf(table); ++bits) {
    table[bits] = std::all_of(lits.begin(), lits.end(), [&](Lit lit) {
      const auto atom = std::find_if(problem.atoms.begin(), problem.atoms.end(),
                                     [&](const Atom& a) { return a.lit.var() == lit.var(); });
      return ((bitsOf({atom->name}) & bits) != 0) == lit.positive();
    });
  }
  return table;
}

Table tableOfStatement(const RandomTheory& theory, int statement) {
  return (statement < sizeOf(theory.hard) ? theory.hard[statement]
                                          : theory.soft[statement - theory.hard.size()])
      .table;
}

bool conflicts(const RandomTheory& theory, const std::vector<int>& numbers) {
  Table all = Table().set();
  for (const TabledFormula& formula : theory.hard) all &= formula.table;
  for (const int number : numbers) all &= theory.soft[number - 1].table;
  return all.none();
}

void expectSound(const RandomTheory& theory, const Problem& problem, const Refutation& refutation) {
  Table all = Table().set();
  Lits known;
  Lits inCase;
  for (const Inference& step : refutation.steps) {
    const Table statement = tableOfStatement(theory, step.statement);
    const Table given = statement & whereAll(problem, step.premises);
    all &= statement;
    if (step.isClause) {
      ASSERT_EQ(statement,
                ~(whereAll(problem, step.premises) & whereAll(problem, negated(step.alternatives))));
      continue;
    }
    if (step.supposed.exists() && inCase.empty()) (inCase = known).push_back(step.supposed);
    Lits& facts = step.supposed.exists() ? inCase : known;
    for (const Lit premise : step.premises) ASSERT_EQ(std::count(facts.begin(), facts.end(), premise), 1);
    ASSERT_TRUE((given & ~whereAll(problem, step.conclusions)).none());
    facts.insert(facts.end(), step.conclusions.begin(), step.conclusions.end());
    if (!refutation.isChain || !step.conclusions.empty()) continue;
    ASSERT_TRUE(given.none());
    ASSERT_NE(step.supposed.exists(), &step == &refutation.steps.back());
    known.push_back(~step.supposed);
    inCase.clear();
  }
  ASSERT_TRUE(all.none());
  ASSERT_TRUE(!refutation.isChain || refutation.steps.back().conclusions.empty());
}

TEST(ConflictReading, IsMinimalAndEachStepFollows) {
  std::array<int, 2> byKind{};
  for (int seed = 0; seed < 3000; ++seed) {
    const RandomTheory theory(seed);
    SCOPED_TRACE(theory.text);
    const Problem problem = problemOf(theory.text);
    std::vector<int> among(theory.soft.size());
    std::iota(among.begin(), among.end(), 1);
    if (seed % 2 == 0 && !among.empty()) among.erase(among.begin());
    Work work;
    const std::optional<ConflictReading> reading = finish(readConflict(problem, among, {}, work), work);
    ASSERT_EQ(reading.has_value(), conflicts(theory, among));
    if (!reading) continue;
    ASSERT_TRUE(std::includes(among.begin(), among.end(), reading->set.begin(), reading->set.end()));
    ASSERT_TRUE(conflicts(theory, reading->set));
    for (const int number : reading->set) {
      std::vector<int> rest = reading->set;
      std::erase(rest, number);
      ASSERT_FALSE(conflicts(theory, rest));
    }
    ASSERT_NO_FATAL_FAILURE(expectSound(theory, problem, reading->refutation));
    const std::vector<Inference>& steps = reading->refutation.steps;
    ++byKind[std::any_of(steps.begin(), steps.end(),
                         [](const Inference& step) { return step.supposed.exists(); })
                 ? 0
                 : 1];
  }
  EXPECT_GT(byKind[0], 30);
  EXPECT_GT(byKind[1], 200);
}

TEST(ConflictReading, GoesFromTheFactsToTheContradiction) {
  const Problem problem = problemOf("p cnf 4 5\n-3 0\n-2 3 0\n4 1 0\n1 0\n-1 2 0\n");
  const Refutation refutation = refute(problem, {0, 1, 2, 3, 4});
  std::vector<int> order;
  for (const Inference& step : refutation.steps) order.push_back(step.statement);
  EXPECT_TRUE(refutation.isChain);
  EXPECT_EQ(order, (std::vector{3, 0, 1, 4}));
}

// No one supposition settles these eight clauses over three atoms.
TEST(ConflictReading, ListsEachClauseOnceWhereThereIsNoChain) {
  const Problem problem = problemOf(
      "p cnf 4 9\n1 2 3 0\n1 2 -3 0\n1 -2 3 0\n1 -2 -3 0\n-1 2 3 0\n-1 2 -3 0\n-1 -2 3 0\n-1 -2 -3 -4 0\n4 "
      "0\n");
  const Refutation refutation = refute(problem, {0, 1, 2, 3, 4, 5, 6, 7, 8});
  EXPECT_FALSE(refutation.isChain);
  ASSERT_EQ(sizeOf(refutation.steps), 9);
  EXPECT_EQ(refutation.steps[0].conclusions, Lits{Lit::of(3)});
  EXPECT_EQ(refutation.steps[1].statement, 7);
  for (const Inference& step : std::span(refutation.steps).subspan(1)) {
    const LitSpan clause = problem.constraints[step.statement].lits;
    Lits said = negated(step.premises);
    said.insert(said.end(), step.alternatives.begin(), step.alternatives.end());
    EXPECT_TRUE(step.isClause && std::is_permutation(said.begin(), said.end(), clause.begin(), clause.end()));
  }
}

}  // namespace
}  // namespace circlet::test
