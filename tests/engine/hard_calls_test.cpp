#include "sat/solver.h"
#include "support.h"

namespace circlet::test {
namespace {

constexpr int kAtoms = 130;
constexpr int kClauses = 590;
constexpr int kIdle = 50;

// Random 3-SAT near the threshold, and then some clauses that can be in no core.
std::vector<Lits> hardClauses(int seed) {
  Random random(seed);
  std::vector<Lits> clauses(kClauses + kIdle);
  for (int index = 0; index < sizeOf(clauses); ++index) {
    for (int length = 0; length < 3; ++length)
      clauses[index].push_back(Lit::of(random.below(kAtoms), random.oneIn(2)));
    if (index >= kClauses) clauses[index].push_back(Lit::of(kAtoms));
  }
  return clauses;
}

// With no assumption, and so with no proof graph.
Outcome plainly(const std::vector<Lits>& clauses) {
  Work work;
  Solver solver(work);
  for (int atom = 0; atom <= kAtoms; ++atom) solver.addVariable();
  for (const Lits& clause : clauses) solver.addClause(clause);
  return finish(solver.solve(), work);
}

// One solver answers several calls, so a clause that outlived its assumptions would give a wrong answer.
TEST(HardCalls, GiveTrueCoresAndLeaveNothingBehind) {
  int hardCores = 0;
  for (int seed = 0; seed < 12; ++seed) {
    const std::vector<Lits> clauses = hardClauses(seed);
    Work work;
    Solver solver(work);
    for (int atom = 0; atom <= kAtoms; ++atom) solver.addVariable();
    Lits kept;
    for (Lits clause : clauses) {
      kept.push_back(~Lit::of(solver.addVariable()));
      clause.push_back(~kept.back());
      solver.addClause(clause);
    }
    const auto clausesOf = [&](const Lits& assumptions) {
      std::vector<Lits> some;
      for (const Lit lit : assumptions) some.push_back(clauses[lit.var() - kAtoms - 1]);
      return some;
    };
    for (Outcome outcome = Outcome::Unsatisfiable; outcome == Outcome::Unsatisfiable;) {
      const int64_t before = solver.counts().conflicts;
      solver.assume(kept);
      outcome = finish(solver.solve(), work);
      ASSERT_EQ(outcome, plainly(clausesOf(outcome == Outcome::Satisfiable ? kept : solver.core()))) << seed;
      for (const Lit lit : solver.core()) ASSERT_LE(lit.var(), kAtoms + kClauses);
      hardCores += !solver.core().empty() && solver.counts().conflicts > before + 600 ? 1 : 0;
      kept.erase(kept.begin(), kept.begin() + 12);
    }
  }
  EXPECT_GE(hardCores, 8);
}

}  // namespace
}  // namespace circlet::test
