// Weights, levels and maximised atoms, against the definition.
#include "explain/queries.h"
#include "explain/why_not.h"
#include "random_preferences.h"

namespace circlet::test {
namespace {

using PointSet = std::multiset<std::pair<unsigned, unsigned>>;

bool hasPoint(const std::vector<Point>& points, Point point) {
  return std::any_of(points.begin(), points.end(), [&](Point other) {
    return other.atoms == point.atoms && other.dropped == point.dropped;
  });
}

Point shownPoint(const ShownModel& model) { return {bitsOf(model.atoms, 0), bitsOf(model.set, 1)}; }

// It also checks the bounds after each slice: nothing may come that they have claimed to be found.
void expectPreferredModels(const RandomPreferences& theory, const std::vector<Point>& minimal,
                           const Problem& problem, const SearchOptions& options) {
  const unsigned shown = options.witnessLimit == 0 ? ~0U : ~theory.base.varying();
  PointSet expected;
  bool larger = false;
  bool heavier = false;
  for (const Point point : minimal) {
    const bool tooLarge = std::popcount(theory.membersOfPoint(point)) > options.maxSize;
    const bool tooHeavy = theory.weightOf(theory.membersOfPoint(point)) > options.maxWeight;
    larger |= tooLarge;
    heavier |= tooHeavy;
    if (!tooLarge && !tooHeavy && !expected.contains({point.atoms & shown, point.dropped}))
      expected.emplace(point.atoms & shown, point.dropped);
  }
  Enumeration run(problem, options);
  PointSet found;
  std::vector<WeightSum> previous;
  for (Status status = Status::Running; status == Status::Running;) {
    const int sizeBound = run.lowerBound();
    const WeightSum weightBound = run.weightBound();
    status = run.advance(150);
    std::vector<Row> rows;
    appendRows(problem, run.results().take(), rows);
    for (const Row& row : rows) {
      const Point point{bitsOf(row.atoms), bitsOf(row.set, 1)};
      found.emplace(point.atoms & shown, point.dropped);
      ASSERT_EQ(row.size, std::popcount(theory.membersOfPoint(point)));
      ASSERT_TRUE(row.size >= sizeBound && theory.weightOf(theory.membersOfPoint(point)) >= weightBound);
      const std::vector<WeightSum> cost = theory.costOf(point, options.order);
      ASSERT_TRUE(options.order == Order::Any || std::exchange(previous, cost) <= cost) << "out of order";
    }
  }
  ASSERT_EQ(found, expected);
  ASSERT_TRUE(!(larger || heavier) || run.sizeLimited() || run.weightLimited());
  ASSERT_TRUE(options.maxSize < INT32_MAX || !run.sizeLimited());
  ASSERT_TRUE(options.maxWeight < kBeyondAnyWeight || !run.weightLimited());
}

TEST(Preferences, AgreeWithTheDefinitionInEachOrder) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  int changedByLevels = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    const RandomPreferences theory(seed);
    const Problem problem = problemOf(theory.text);
    const std::vector<Point> minimal = theory.minimalModels();
    changedByLevels += theory.maximised == 0 && minimal.size() < theory.base.minimalModels().size() ? 1 : 0;
    Random random(seed);
    for (const Accelerations mix : {mixes[seed % 2], mixes[2 + seed % (mixes.size() - 2)]}) {
      for (const Order order : {Order::BySize, Order::ByWeight, Order::Any}) {
        const SearchOptions options{
            .witnessLimit = random.below(2),
            .maxSize = random.oneIn(5) ? random.below(4) : INT32_MAX,
            .maxWeight = random.oneIn(3) ? theory.weightOf(random.below(128)) : kBeyondAnyWeight,
            .order = order,
            .trace = order != Order::Any && random.oneIn(10),
            .accelerations = mix};
        ASSERT_NO_FATAL_FAILURE(expectPreferredModels(theory, minimal, problem, options))
            << "seed " << seed << "\n"
            << theory.text;
      }
    }
  }
  EXPECT_GT(changedByLevels, 50);
}

// Empty levels change nothing, but so many of them are blocked in another way.
TEST(Preferences, AgreeWithTheDefinitionAcrossManyLevels) {
  std::string empty;
  for (int level = 0; level < 35; ++level) empty += " > none*";
  for (int seed = 0; seed < 600; ++seed) {
    const RandomPreferences theory(seed);
    if (theory.levelCount == 1) continue;
    const std::string text = theory.text + empty;
    ASSERT_NO_FATAL_FAILURE(expectPreferredModels(theory, theory.minimalModels(), problemOf(text),
                                                  {.witnessLimit = 1, .order = static_cast<Order>(seed % 3)}))
        << text;
  }
}

TEST(Methods, FollowWeightsAndPrioritiesWhereTheyTakeThem) {
  for (int seed = 0; seed < 600; ++seed) {
    const RandomPreferences theory(seed);
    const Problem problem = problemOf(theory.text);
    const std::vector<Point> minimal = theory.minimalModels();
    Random random(seed);
    for (const MethodTraits& method : kMethods) {
      if (problem.levelCount > 1 && !method.takesPriorities) continue;
      const bool byWeight = method.takesPriorities && method.order == Order::BySize && random.oneIn(2);
      const SearchOptions options{
          .witnessLimit = 1,
          .maxSize = random.oneIn(5) ? random.below(4) : INT32_MAX,
          .maxWeight = random.oneIn(3) ? theory.weightOf(random.below(128)) : kBeyondAnyWeight,
          .order = byWeight ? Order::ByWeight : method.order,
          .trace = random.oneIn(4),
          .method = method.name,
          .groupSize = random.between(1, 3)};
      ASSERT_NO_FATAL_FAILURE(expectPreferredModels(theory, minimal, problem, options))
          << method.name << " on\n"
          << theory.text;
    }
  }
}

TEST(Preferences, QueriesFollowThem) {
  for (int seed = 0; seed < 1500; ++seed) {
    const RandomPreferences theory(seed);
    const Problem problem = problemOf(theory.text);
    Work work;
    const QueryAnswer answer = finish(answerQuery(problem, problem.queries[0], {}, work), work);
    for (const bool side : {true, false}) {
      std::vector<Point> expected = theory.minimalModels();
      std::erase_if(expected, [&](Point point) { return theory.base.query.table[point.atoms] != side; });
      const std::optional<ShownModel>& shown = side ? answer.holdsIn : answer.failsIn;
      ASSERT_EQ(shown.has_value(), !expected.empty()) << theory.text;
      ASSERT_TRUE(!shown || hasPoint(expected, shownPoint(*shown))) << theory.text;
    }
  }
}

// The statements must rule out every assignment that lacks the member and has no new one down to its level.
void expectNecessary(const RandomPreferences& theory, Point guess, const Necessity& necessity) {
  const int member = necessity.atom >= 0 ? necessity.atom : kMostAtoms + necessity.softNumber - 1;
  unsigned absent = 1U << member;
  for (int level = 0; level <= theory.levels[member]; ++level)
    absent |= theory.inLevel(level) & ~theory.membersOfPoint(guess);
  Table table = ~Table();
  for (const int statement : necessity.statements) {
    const int soft = statement - sizeOf(theory.base.hard);
    ASSERT_TRUE(soft < 0 || (absent >> (kMostAtoms + soft) & 1) != 0);
    table &= soft < 0 ? theory.base.hard[statement].table : theory.base.soft[soft].table;
  }
  for (unsigned bits = 0; bits < 1U << theory.base.atomCount; ++bits)
    ASSERT_FALSE(table[bits] && ((bits ^ guess.atoms) & theory.base.fixed) == 0 &&
                 (theory.membersOfPoint({bits, 0}) & absent) == 0);
}

TEST(Preferences, WhyNotSaysWhereAGuessLoses) {
  int lostLater = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    const RandomPreferences theory(seed);
    SCOPED_TRACE(theory.text);
    const std::vector<Point> models = theory.base.models();
    if (models.empty()) continue;
    const Point guess = models[Random(seed).below(sizeOf(models))];
    const Problem problem = problemOf(theory.text);
    Work work;
    const Guess given{membersOf(guess.atoms, 0), {}, membersOf(guess.dropped, 1)};
    const Verdict verdict = finish(judgeGuess(problem, given, {}, work), work);
    const std::vector<Point> minimal = theory.minimalModels();
    ASSERT_EQ(verdict.kind, hasPoint(minimal, guess) ? Verdict::Kind::Minimal : Verdict::Kind::Beaten);
    if (verdict.kind == Verdict::Kind::Beaten) {
      ASSERT_TRUE(hasPoint(minimal, shownPoint(verdict.smaller)));
      ASSERT_EQ(theory.beats(shownPoint(verdict.smaller), guess), verdict.level);
      lostLater += verdict.level > 0 ? 1 : 0;
    } else {
      ASSERT_EQ(sizeOf(verdict.necessities), std::popcount(theory.membersOfPoint(guess)));
    }
    for (const Necessity& necessity : verdict.necessities)
      ASSERT_NO_FATAL_FAILURE(expectNecessary(theory, guess, necessity));
  }
  EXPECT_GT(lostLater, 50);
}

TEST(Preferences, TheirWordsStayAtomsWhereTheyWere) {
  EXPECT_EQ(modelsOf("minimize *\nmaximize(a)\npriority\nmaximise | maximize & priority\npriority > 0"),
            (AtomSets{{"maximise", "maximize(a)", "priority"}, {"maximize", "maximize(a)", "priority"}}));
  EXPECT_EQ(modelsOf("minimize *\nforall priority in 1..2: priority * a >= 1"), (AtomSets{{"a"}}));
}

TEST(Preferences, AreWrittenWithValuesPatternsAndLabels) {
  const std::string text =
      "let n = 2\nforall i in 1..n: minimize [10 * i] p(i)\nmaximise [0] *\n"
      "forall i in 1..n: soft [i + 1] p(i): ~p(i) & q\nsoft 7: r\npriority p(n), 7\n  > * > q*";
  const Reading reading = readProblem(text, {}, {.ground = true});
  for (const Problem& problem : {problemOf(text), problemOf(reading.groundText)}) {
    std::vector<std::pair<int, int>> prices;
    for (const Atom& atom : problem.atoms)
      prices.emplace_back(problem.ofAtoms.weightOf(atom.lit.var()), problem.ofAtoms.levelOf(atom.lit.var()));
    for (int number = 1; number <= 3; ++number)
      prices.emplace_back(problem.ofSoft.weightOf(number), problem.ofSoft.levelOf(number));
    EXPECT_EQ(prices,
              (std::vector<std::pair<int, int>>{{10, 1}, {20, 0}, {0, 2}, {0, 1}, {2, 1}, {3, 0}, {1, 0}}));
    EXPECT_EQ(problem.levelCount, 3);
  }
  EXPECT_EQ(problemOf("minimize a b\na | b\npriority a").levelCount, 2);
  EXPECT_EQ(problemOf("minimize a b\na | b\npriority a b").levelCount, 1);
}

TEST(Preferences, ErrorsSayWhereAndWhy) {
  const std::string head = "minimize a b ab(x)\na | b | c | ab(x)\n";
  EXPECT_TRUE(refuses(head + "priority a > b a", "3:16", "in level 1 already"));
  EXPECT_TRUE(refuses(head + "priority ab(x) > a*", "3:18", "a bare \"*\""));
  EXPECT_TRUE(refuses(head + "priority c", "3:10", "minimised or maximised"));
  EXPECT_TRUE(refuses(head + "priority a\npriority b", "4:1", "line 3 already"));
  EXPECT_TRUE(refuses(head + "priority * > *", "3:14", "one level only"));
  EXPECT_TRUE(refuses(head + "priority a < b", "3:12", "matters most first"));
  EXPECT_TRUE(refuses(head + "priority a >", "3:12", "expected an atom"));
  EXPECT_TRUE(refuses(head + "forall y: priority ab(y)", "3:11", "cannot be repeated"));
  EXPECT_TRUE(warns(head + "priority c* > a", "3:10", "matches no member"));
  EXPECT_EQ(fixed(head + "priority ab"), head + "priority ab(*)");
  const std::string two = "minimize ab*\nab(x) | ab2(x)\npriority ab2* > ";
  EXPECT_EQ(fixed(two + "ab*"), two + "ab(*)");
  EXPECT_EQ(fixed(two + "a*"), two + "*");
  EXPECT_TRUE(refuses(head + "minimize [2] a*", "3:14", "line 1 gives it the weight 1"));
  EXPECT_TRUE(refuses(head + "maximize a", "3:10", "cannot be maximised"));
  EXPECT_TRUE(refuses(head + "vary [2] c", "3:6", "take a weight"));
  EXPECT_TRUE(refuses("forall i in 0..1: soft [i - 1] a", "1:24", "with i = 0"));
  EXPECT_TRUE(refuses("soft [9223372036854775808] a", "1:7", "64 bits"));
  EXPECT_TRUE(refuses("soft [0.5] a", "1:8", "an integer"));
  EXPECT_TRUE(refuses("soft l: [2] a", "1:9", "right after its keyword"));
  EXPECT_TRUE(refuses("soft a [2]", "1:8", "right after its keyword"));
}

}  // namespace
}  // namespace circlet::test
