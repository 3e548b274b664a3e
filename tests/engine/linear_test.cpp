// The linear relaxation, against all assignments of a few variables.
#include "linear/exclusions.h"
#include "linear/relaxation.h"
#include "support.h"

namespace circlet::test {
namespace {

constexpr int kLinearVariables = 8;
constexpr unsigned kLinearPoints = 1U << kLinearVariables;

bool isTrueAt(Lit lit, unsigned bits) { return ((bits >> lit.var() & 1) != 0) == lit.positive(); }

bool holdsAt(const Inequality& inequality, unsigned bits) {
  WeightSum sum = 0;
  for (const Summand term : inequality.terms) sum += isTrueAt(term.lit, bits) ? term.factor : 0;
  return sum >= inequality.bound;
}

bool allHoldAt(const std::vector<Inequality>& inequalities, unsigned bits) {
  return std::all_of(inequalities.begin(), inequalities.end(),
                     [&](const Inequality& inequality) { return holdsAt(inequality, bits); });
}

bool follows(const Inequality& sum, const std::vector<Inequality>& parts) {
  for (unsigned bits = 0; bits < kLinearPoints; ++bits) {
    if (allHoldAt(parts, bits) && !holdsAt(sum, bits)) return false;
  }
  return true;
}

std::vector<Inequality> randomInequalities(Random& random, int count, Weight scale) {
  std::vector<Inequality> inequalities(count);
  for (Inequality& inequality : inequalities) {
    int total = 0;
    for (Var var = 0; var < kLinearVariables; ++var) {
      if (var > 0 && random.oneIn(2)) continue;
      const int factor = random.between(1, 5);
      total += factor;
      inequality.terms.push_back({Lit::of(var, random.oneIn(2)), factor * scale + random.below(2)});
    }
    inequality.bound = random.between(1, (2 * total + 2) / 3) * scale;
  }
  return inequalities;
}

TEST(Linear, ASumFollowsFromItsPartsWhateverTheProportions) {
  int sums = 0;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const auto parts = randomInequalities(random, 3, seed % 3 == 0 ? Weight{1} << 55 : 1);
    std::vector<Multiple> multiples;
    multiples.reserve(parts.size());
    for (const Inequality& part : parts) multiples.push_back({&part, random.between(1, 9999) / 777.7});
    const std::optional<Inequality> sum = addUp(multiples);
    if (!sum) continue;
    ++sums;
    EXPECT_TRUE(follows(*sum, parts)) << seed;
  }
  EXPECT_GT(sums, 100);
}

TEST(Linear, GroupsSayWhatTheirPairsDo) {
  size_t largest = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    std::vector<std::array<Lit, 2>> pairs(random.between(1, 60));
    std::vector<Inequality> plain;
    for (auto& pair : pairs) {
      for (Lit& lit : pair) lit = Lit::of(random.below(kLinearVariables), random.oneIn(12));
      plain.push_back(Inequality::of({.lits = pair}));
    }
    Work work;
    const std::vector<Inequality> groups = groupExclusions(pairs, work);
    for (const Inequality& group : groups) largest = std::max(largest, group.terms.size());
    for (unsigned bits = 0; bits < kLinearPoints; ++bits)
      ASSERT_EQ(allHoldAt(groups, bits), allHoldAt(plain, bits)) << seed;
  }
  EXPECT_GE(largest, 5U);
}

void expectPointSatisfies(const Simplex& simplex, const std::vector<Inequality>& rows) {
  for (const Inequality& row : rows) {
    double sum = 0;
    for (const Summand term : row.terms) {
      const double value = simplex.valueOf(term.lit.var());
      sum += static_cast<double>(term.factor) * (term.lit.positive() ? value : 1 - value);
    }
    EXPECT_GE(sum, static_cast<double>(row.bound) - 1e-3);
  }
}

// Either outcome is its own proof. The ranges change between the calls, as they do in a search.
TEST(Linear, TheRelaxationGivesAPointOrARefutation) {
  std::map<Simplex::State, int> outcomes;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const auto rows = randomInequalities(random, random.between(2, 8), 1);
    Work work;
    Relaxation relaxation(work);
    for (Var var = 0; var < kLinearVariables; ++var) relaxation.addVariable(random.below(2));
    for (const Inequality& row : rows) relaxation.add(row);
    relaxation.finishAdding();
    Simplex& simplex = relaxation.simplex();
    for (int call = 0; call < 5; ++call) {
      const unsigned set = random.below(kLinearPoints) & random.below(kLinearPoints);
      const unsigned values = random.below(kLinearPoints) & set;
      simplex.setRanges([&](Var var) {
        return isTrueAt(Lit::of(var), set) ? std::optional(isTrueAt(Lit::of(var), values)) : std::nullopt;
      });
      Simplex::State state = Simplex::State::Working;
      for (int step = 0; step < 200 && state == Simplex::State::Working; ++step) state = simplex.step();
      ASSERT_NE(state, Simplex::State::Working) << seed;
      ++outcomes[state];
      if (state == Simplex::State::Optimal) {
        expectPointSatisfies(simplex, rows);
        continue;
      }
      const Inequality sum = relaxation.refutation().value_or(Inequality{.bound = 0});
      EXPECT_TRUE(follows(sum, rows)) << seed;
      for (unsigned bits = 0; bits < kLinearPoints; ++bits)
        ASSERT_FALSE(holdsAt(sum, (bits & ~set) | values)) << seed;
    }
  }
  EXPECT_GT(outcomes[Simplex::State::Optimal], 100);
  EXPECT_GT(outcomes[Simplex::State::Infeasible], 50);
}

}  // namespace
}  // namespace circlet::test
