#include "random_theory.h"

namespace circlet::test {
namespace {

const std::string kT1 = "minimize x0 x1 x2\na | x0\n~a | b | x1\n~a | ~b | x2\n";
const std::string kT2 = kT1 + "r -> x0 & x1 & x2\n";

TEST(Search, FindsThePapersExamples) {
  const AtomSets four{{"x0"}, {"b", "x0"}, {"a", "x1"}, {"a", "b", "x2"}};
  EXPECT_EQ(modelsOf(kT1), four);
  EXPECT_EQ(modelsOf(kT1 + "vary a b"), four);
  EXPECT_EQ(modelsOf(kT2 + "vary a b r"), four);
  EXPECT_EQ(modelsOf(kT2 + "vary a b").size(), 8U);
}

TEST(Search, AvoidsThePapersSlips) {
  EXPECT_EQ(modelsOf("minimize *\nx0 + x1 + x2 >= 2"), (AtomSets{{"x0", "x1"}, {"x0", "x2"}, {"x1", "x2"}}));
  EXPECT_EQ(modelsOf("minimize *\nx0 | (x1 & x2)"), (AtomSets{{"x0"}, {"x1", "x2"}}));
}

TEST(Search, StopsAtTheLimitAndSaysSo) {
  const Problem problem = problemOf(kT1);
  Enumeration run(problem, {.resultLimit = 3});
  EXPECT_EQ(run.advance(Work::kUnlimited), Status::Limit);
  EXPECT_EQ(run.advance(Work::kUnlimited), Status::Limit);
  EXPECT_EQ(run.results().count(), 3);
}

TEST(Search, TreatsHardenedStatementsAsHard) {
  EXPECT_EQ(setsOf(rowsOf(problemOf("p cnf 1 2\n1 0\n-1 0\n"), {.hardened = {1}})), (Sets{{2}}));
}

void expectDefinition(const RandomTheory& theory, const std::vector<Point>& minimal,
                      const SearchOptions& options, const std::vector<Row>& rows) {
  using Key = std::pair<unsigned, unsigned>;
  const auto keyOf = [&](Point point) { return Key{point.atoms & ~theory.varying(), point.dropped}; };
  std::map<Key, std::set<unsigned>> witnesses;
  for (const Point point : minimal) {
    if (theory.sizeOfPoint(point) <= options.maxSize) witnesses[keyOf(point)].insert(point.atoms);
  }
  const bool showsVarying = theory.soft.empty() || options.witnessLimit != 1;
  std::map<Key, std::set<unsigned>> found;
  Key previous;
  for (const Row& row : rows) {
    const Point point{bitsOf(row.atoms), bitsOf(row.set, 1)};
    const Key key = keyOf(point);
    ASSERT_TRUE(witnesses.contains(key)) << "not minimal";
    ASSERT_EQ(row.size, theory.sizeOfPoint(point));
    ASSERT_EQ(row.furtherWitness, found.contains(key));
    ASSERT_TRUE(!row.furtherWitness || key == previous) << "witnesses apart";
    ASSERT_TRUE(!showsVarying || witnesses[key].contains(point.atoms)) << "not a model";
    ASSERT_TRUE(found[key].insert(point.atoms).second) << "twice";
    previous = key;
  }
  for (const auto& [key, all] : witnesses) {
    ASSERT_EQ(sizeOf(found[key]),
              options.witnessLimit == 0 ? sizeOf(all) : std::min(sizeOf(all), options.witnessLimit));
  }
  if (options.order == Order::BySize) {
    ASSERT_TRUE(
        std::is_sorted(rows.begin(), rows.end(), [](const Row& a, const Row& b) { return a.size < b.size; }));
  }
}

TEST(Search, AgreesWithBruteForceOnRandomTheories) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  int withSeveralResults = 0;
  for (int seed = 0; seed < 3000; ++seed) {
    const RandomTheory theory(seed);
    const Problem problem = problemOf(theory.text);
    const std::vector<Point> minimal = theory.minimalModels();
    withSeveralResults += minimal.size() > 2 ? 1 : 0;
    Random random(seed);
    for (const Accelerations mix : {mixes[0], mixes[1 + seed % (mixes.size() - 1)]}) {
      for (const Order order : {Order::BySize, Order::Any}) {
        const SearchOptions options{.witnessLimit = random.below(3),
                                    .maxSize = random.oneIn(5) ? random.below(4) : INT32_MAX,
                                    .order = order,
                                    .accelerations = mix};
        ASSERT_NO_FATAL_FAILURE(expectDefinition(theory, minimal, options, rowsOf(problem, options)))
            << "seed " << seed << "\n"
            << theory.text;
      }
    }
  }
  EXPECT_GT(withSeveralResults, 1000);
}

TEST(Methods, AgreeWithBruteForceOnRandomTheories) {
  for (int seed = 0; seed < 900; ++seed) {
    const RandomTheory theory(seed);
    const Problem problem = problemOf(theory.text);
    const std::vector<Point> minimal = theory.minimalModels();
    Random random(seed);
    for (const MethodTraits& method : kMethods) {
      const SearchOptions options{.witnessLimit = random.below(3),
                                  .maxSize = random.oneIn(5) ? random.below(4) : INT32_MAX,
                                  .order = method.order,
                                  .method = method.name,
                                  .groupSize = random.between(1, 3)};
      ASSERT_NO_FATAL_FAILURE(expectDefinition(theory, minimal, options, rowsOf(problem, options, 100)))
          << method.name << " on\n"
          << theory.text;
    }
  }
}

struct RandomCnf {
  std::string text;
  Sets corrections;
};

// Large enough for restarts, nested cores, long rotations and turns between the two searches.
RandomCnf randomCnf(int seed) {
  Random random(seed);
  const int variables = random.between(6, 11);
  const int count = random.between(15, 60);
  RandomCnf cnf{"p cnf " + std::to_string(variables) + " " + std::to_string(count) + "\n", {}};
  std::vector<uint64_t> broken(1 << variables);
  for (int clause = 0; clause < count; ++clause) {
    unsigned positive = 0;
    unsigned negative = 0;
    for (int length = random.oneIn(5) ? 1 : random.between(2, 3); length > 0; --length) {
      const int variable = random.below(variables);
      const bool sign = random.oneIn(2);
      (sign ? positive : negative) |= 1U << variable;
      cnf.text += std::to_string(sign ? variable + 1 : -variable - 1) + " ";
    }
    cnf.text += "0\n";
    for (unsigned bits = 0; bits < broken.size(); ++bits) {
      if ((bits & positive) == 0 && (~bits & negative) == 0) broken[bits] |= 1ULL << clause;
    }
  }
  std::sort(broken.begin(), broken.end());
  std::vector<uint64_t> minimal;
  for (const uint64_t set : broken) {
    if (std::any_of(minimal.begin(), minimal.end(), [&](uint64_t smaller) { return (smaller & ~set) == 0; }))
      continue;
    minimal.push_back(set);
    std::vector<int> members = membersOf(static_cast<unsigned>(set), 1);
    for (const int member : membersOf(static_cast<unsigned>(set >> 32), 33)) members.push_back(member);
    cnf.corrections.insert(members);
  }
  return cnf;
}

TEST(Search, AgreesWithBruteForceOnRandomCnfWithEachAccelerationOnAndOff) {
  for (int seed = 0; seed < 60; ++seed) {
    const RandomCnf cnf = randomCnf(seed);
    const Problem problem = problemOf(cnf.text);
    for (const Accelerations mix : accelerationMixes()) {
      for (const Order order : {Order::BySize, Order::Any}) {
        ASSERT_EQ(setsOf(rowsOf(problem, {.order = order, .accelerations = mix})), cnf.corrections)
            << "seed " << seed;
      }
    }
  }
}

TEST(Methods, AgreeWithBruteForceOnRandomCnf) {
  for (int seed = 0; seed < 30; ++seed) {
    const RandomCnf cnf = randomCnf(seed);
    const Problem problem = problemOf(cnf.text);
    for (const MethodTraits& method : kMethods) {
      ASSERT_EQ(
          setsOf(rowsOf(problem, {.order = method.order, .method = method.name, .groupSize = 1 + seed % 5})),
          cnf.corrections)
          << method.name << ", seed " << seed;
    }
  }
}

// The same clauses as WCNF, with weights of one of several kinds.
Problem weighed(const RandomCnf& cnf, int seed) {
  Problem problem = problemOf(cnf.text);
  Random random(seed);
  const int heaviest = std::array{3, 20, 1000, 1'000'000}[seed % 4];
  const WeightSum unit = seed % 3 == 0 ? INT64_MAX / heaviest : 1;
  for (int number = 1; number <= sizeOf(problem.statements); ++number)
    problem.ofSoft.setWeight(
        number, seed % 5 == 0 && random.oneIn(4) ? 0 : random.between(1, heaviest) * unit - random.below(2));
  return problem;
}

TEST(Search, ListsRandomCnfByWeight) {
  for (int seed = 0; seed < 120; ++seed) {
    const RandomCnf cnf = randomCnf(seed);
    const Problem problem = weighed(cnf, seed);
    const auto weightOf = [&](const std::vector<int>& set) {
      WeightSum sum = 0;
      for (const int number : set) sum += problem.ofSoft.weightOf(number);
      return sum;
    };
    std::vector<WeightSum> weights;
    for (const std::vector<int>& set : cnf.corrections) weights.push_back(weightOf(set));
    std::sort(weights.begin(), weights.end());
    const int some = Random(seed).between(1, sizeOf(weights));
    for (const SearchOptions& options : {SearchOptions{.order = Order::ByWeight},
                                         {.resultLimit = some,
                                         .order = Order::ByWeight,
                                         .accelerations = {.supports = false, .strata = seed % 2 == 0}},
                                         {.maxWeight = weights[some - 1], .order = Order::ByWeight}}) {
      const std::vector<Row> rows = rowsOf(problem, options);
      const auto within =
          std::upper_bound(weights.begin(), weights.end(), options.maxWeight) - weights.begin();
      ASSERT_EQ(sizeOf(rows), options.resultLimit > 0 ? some : within) << "seed " << seed;
      Sets left = cnf.corrections;
      for (int index = 0; index < sizeOf(rows); ++index)
        ASSERT_TRUE(weightOf(rows[index].set) == weights[index] && left.erase(rows[index].set) == 1)
            << "seed " << seed;
    }
    if (seed < 12) {
      ASSERT_EQ(rowsOf(problem, {.order = Order::ByWeight}, 77), rowsOf(problem, {.order = Order::ByWeight}))
          << seed;
    }
  }
}

TEST(Search, GivesTheSameResultsInTheSameOrderHoweverItIsSliced) {
  for (int seed = 0; seed < 40; ++seed) {
    const Problem problem = problemOf(seed % 2 == 0 ? randomCnf(seed).text : RandomTheory(seed).text);
    for (const Order order : {Order::BySize, Order::Any}) {
      const std::vector<Row> whole = rowsOf(problem, {.order = order}, Work::kUnlimited);
      ASSERT_EQ(rowsOf(problem, {.order = order}, 1), whole) << "seed " << seed;
      ASSERT_EQ(rowsOf(problem, {.order = order}, 777), whole) << "seed " << seed;
    }
  }
}

// Two chains of parities over the same atoms, in different orders, which disagree. That is hard enough to
// forget learnt clauses and collect garbage, with a counter in use.
TEST(Search, PausesWithinAHardSatCall) {
  constexpr int kAtoms = 22;
  std::string even = "soft x0";
  std::string odd = "soft ~x0";
  for (int atom = 1; atom < kAtoms; ++atom) {
    even += " ^ x" + std::to_string(atom);
    odd += " ^ x" + std::to_string(atom * 7 % kAtoms);
  }
  const Problem problem = problemOf(even + "\n" + odd + "\nx0 + x1 + x2 + x3 + x4 >= 2\n");
  const SearchOptions options{.accelerations = Accelerations::none()};
  Enumeration run(problem, options);
  for (int slice = 0; slice < 100; ++slice) ASSERT_EQ(run.advance(10'000), Status::Running);
  EXPECT_EQ(run.results().count(), 0);
  EXPECT_EQ(setsOf(rowsOf(problem, options, 10'000)), (Sets{{1}, {2}}));
}

}  // namespace
}  // namespace circlet::test
