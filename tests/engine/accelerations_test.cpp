// Theories too large for brute force, with the shapes that the accelerations look for. They are compared with
// Algorithm 1 as written, which the other tests compare with the definition.
#include "random_theory.h"
#include "sat/solver.h"

namespace circlet::test {
namespace {

class LargeTheory {
 public:
  explicit LargeTheory(int seed) : random_(seed), soft_(seed % 2 == 0) {
    text_ = soft_ ? "fix r*\n" : "minimize p*\nfix r*\nvary *\n";
    for (int wire = random_.between(2, 4); wire > 0; --wire) addWire();
    for (int clause = random_.between(12, 22); clause > 0; --clause)
      addLine(joined(random_.between(2, 3), " | "));
    for (int count = random_.below(3); count > 0; --count)
      addLine(joined(random_.between(4, 6), " + ") + " >= " + std::to_string(random_.between(2, 3)));
    addLine("(" + literal() + " ^ " + literal() + ") | " + literal() + " & " + literal());
    if (!soft_) text_ += "p0 | twin1 & p_twin1 | p_twin2 | p_twin3\n";
  }

  const std::string& text() const { return text_; }

 private:
  std::string literal() {
    if (random_.oneIn(25)) return (random_.oneIn(2) ? "~r" : "r") + std::to_string(random_.below(2));
    if (!soft_ && !random_.oneIn(3))
      return (random_.oneIn(8) ? "~p" : "p") + std::to_string(random_.below(24));
    return (random_.oneIn(2) ? "~z" : "z") + std::to_string(random_.below(soft_ ? 8 : 10));
  }

  std::string joined(int count, const std::string& sign) {
    std::string text = literal();
    while (--count > 0) text += sign + literal();
    return text;
  }

  void addLine(const std::string& formula) {
    text_ += (soft_ && !random_.oneIn(8) ? "soft " : "") + formula + "\n";
  }

  // A chain of implications, whose inner atoms can be eliminated and whose soft links are then twins.
  void addWire() {
    std::string from = random_.oneIn(2) ? "true" : literal();
    for (int link = random_.between(1, 3); link > 0; --link) {
      const std::string to = "w" + std::to_string(++wireAtoms_);
      addLine(from.append(" -> ").append(to));
      from = to;
    }
    addLine(from + " -> " + literal());
  }

  Random random_;
  bool soft_;
  int wireAtoms_ = 0;
  std::string text_;
};

// Without the values of Z, which are free to differ.
std::multiset<std::pair<std::vector<int>, Names>> keysOf(std::vector<Row> rows) {
  std::multiset<std::pair<std::vector<int>, Names>> keys;
  for (Row& row : rows) {
    std::erase_if(row.atoms, [](const std::string& name) { return name[0] != 'p' && name[0] != 'r'; });
    keys.emplace(row.set, row.atoms);
  }
  return keys;
}

TEST(Accelerations, ChangeNoResultOfALargerTheory) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  std::set<size_t> mixesThatMattered;
  size_t results = 0;
  for (int seed = 0; seed < 60; ++seed) {
    const LargeTheory theory(seed);
    const Problem problem = problemOf(theory.text());
    const std::vector<Row> plain =
        rowsOf(problem, {.witnessLimit = 1, .accelerations = Accelerations::none()});
    const auto expected = keysOf(plain);
    results += plain.size();
    for (size_t mix = 0; mix < mixes.size(); ++mix) {
      const Order order = (seed + mix) % 3 == 0 ? Order::Any : Order::BySize;
      const std::vector<Row> rows =
          rowsOf(problem, {.witnessLimit = 1, .order = order, .accelerations = mixes[mix]});
      ASSERT_EQ(keysOf(rows), expected) << "mix " << mix << " on\n" << theory.text();
      if (order == Order::Any) continue;
      ASSERT_TRUE(std::is_sorted(rows.begin(), rows.end(),
                                 [](const Row& a, const Row& b) { return a.size < b.size; }));
      if (rows != plain) mixesThatMattered.insert(mix);
    }
  }
  // Each acceleration has changed the order of some results, so the theories do reach it. Shared blocking
  // needs rotation for its batches.
  for (size_t mix = 0; mix < mixes.size(); ++mix) {
    const Accelerations& on = mixes[mix];
    EXPECT_EQ(mixesThatMattered.contains(mix),
              on.blockedClauses || on.elimination || on.twins || on.rotation || on.supports || on.knownBounds)
        << mix;
  }
  EXPECT_GT(static_cast<int>(results), 3000);
}

// Thousands of models, found one by one, so that their blocking clauses are replaced several times.
TEST(Accelerations, MergedBlockingLosesNoResult) {
  const Problem problem = problemOf(
      "minimize p* \nvary *\nforall i in 1..10: p(i) | p(-i)\nforall i in 1..500: z(i) | z(i+1) | ~p(1)");
  Accelerations onlyBlocking = Accelerations::none();
  onlyBlocking.sharedBlocking = true;
  for (const Order order : {Order::BySize, Order::Any}) {
    const auto keys =
        keysOf(rowsOf(problem, {.witnessLimit = 1, .order = order, .accelerations = onlyBlocking}));
    EXPECT_EQ(keys.size(), 1024U);
    EXPECT_EQ(std::set(keys.begin(), keys.end()).size(), 1024U);
    for (const auto& key : keys) ASSERT_EQ(key.second.size(), 10U);
  }
}

Problem randomThreeSat(int seed, int variables, int clauses) {
  Random random(seed);
  std::string text;
  for (int clause = 0; clause < clauses; ++clause) {
    // A statement for each draw, since compilers differ in the order in which they evaluate operands.
    for (int length = 3; length > 0; --length) {
      text += random.oneIn(2) ? "-" : "";
      text += std::to_string(random.between(1, variables)) + " ";
    }
    text += "0\n";
  }
  return problemOf(text);
}

// The solver needs long enough for each model of these that rotation goes deep.
TEST(Accelerations, DeepRotationChangesNoResult) {
  const Problem problem = randomThreeSat(1, 40, 220);
  const int size = rowsOf(problem, {.resultLimit = 20}).back().size;
  EXPECT_EQ(setsOf(rowsOf(problem, {.maxSize = size})),
            setsOf(rowsOf(problem, {.maxSize = size, .accelerations = {.rotation = false}})));
}

TEST(Accelerations, LocalSearchChangesNoResult) {
  int mattered = 0;
  for (int seed = 0; seed < 4; ++seed) {
    const Problem problem = randomThreeSat(seed, 60, 285);
    SearchOptions options{.maxSize = rowsOf(problem, {.resultLimit = 1}).back().size};
    const std::vector<Row> walked = rowsOf(problem, options);
    options.accelerations.localSearch = false;
    const std::vector<Row> plain = rowsOf(problem, options);
    ASSERT_EQ(setsOf(walked), setsOf(plain)) << seed;
    mattered += walked != plain ? 1 : 0;
  }
  EXPECT_GT(mattered, 0);
}

// Where it is hard to refute a set of these clauses, the minimiser searches linearly. Each result is checked
// by the definition: its complement is satisfiable, and not with any one of its members.
TEST(Accelerations, TheFinderShrinksHardModelsToMinimalOnes) {
  const Problem problem = randomThreeSat(3, 80, 400);
  const Circumscription whole = circumscribe(problem, {});
  Work work;
  Solver solver(work);
  finish(solver.load(whole), work);
  const auto keepsAllBut = [&](const std::vector<int>& dropped) {
    Lits kept;
    for (const Selector& selector : whole.selectors) {
      if (std::find(dropped.begin(), dropped.end(), selector.number) == dropped.end())
        kept.push_back(~selector.dropped);
    }
    solver.assume(kept);
    return finish(solver.solve(), work) == Outcome::Satisfiable;
  };
  const Sets sets =
      setsOf(rowsOf(problem, {.resultLimit = 60, .order = Order::Any, .accelerations = {.cores = false}}));
  EXPECT_EQ(std::set(sets.begin(), sets.end()).size(), 60U);
  for (const std::vector<int>& set : sets) {
    ASSERT_TRUE(keepsAllBut(set));
    for (const int member : set) {
      std::vector<int> fewer = set;
      std::erase(fewer, member);
      ASSERT_FALSE(keepsAllBut(fewer));
    }
  }
}

// Without cores there is no lower bound, so only certificates let rotation report a model.
TEST(Accelerations, CertifiedRotationChangesNoResult) {
  int mattered = 0;
  for (int seed = 0; seed < 60; ++seed) {
    const LargeTheory theory(seed);
    const Problem problem = problemOf(theory.text());
    SearchOptions options{.witnessLimit = 1, .order = Order::Any, .accelerations = {.cores = false}};
    const std::vector<Row> rotated = rowsOf(problem, options);
    options.accelerations.rotation = false;
    ASSERT_EQ(keysOf(rotated), keysOf(rowsOf(problem, {.witnessLimit = 1}))) << theory.text();
    mattered += rotated != rowsOf(problem, options) ? 1 : 0;
  }
  EXPECT_GT(mattered, 30);
}

// To keep all these clauses is a pigeonhole problem, so the finder gives up branching on them first.
TEST(Accelerations, TheFinderShrinksModelsWhereKeepingAllIsHard) {
  const Problem problem = problemOf(
      "forall p in 1..9: soft exists h in 1..8: in(p,h)\n"
      "forall h in 1..8, p, q in 1..9 where p < q: soft ~in(p,h) | ~in(q,h)\nsoft a\nsoft ~a");
  const Sets found = setsOf(rowsOf(problem, {.order = Order::Any, .accelerations = {.cores = false}}));
  Sets expected;
  for (int clause = 1; clause <= 9 + 8 * 36; ++clause) {
    expected.insert(std::vector{clause, 298});
    expected.insert(std::vector{clause, 299});
  }
  EXPECT_EQ(found, expected);
}

TEST(Accelerations, CoversAreTheRestOfTheAnswer) {
  int mattered = 0;
  for (int seed = 0; seed < 12; ++seed) {
    Random random(seed);
    std::string text = "vary *\n";
    for (int wish = 0; wish < 20; ++wish)
      text += "soft [" + std::to_string(random.below(3)) + "] z" + std::to_string(wish) + "\n";
    for (int clash = 0; clash < 16; ++clash) {
      for (int length = 4; length > 0; --length)
        text += "~z" + std::to_string(random.below(20)) + (length > 1 ? " | " : "\n");
    }
    const Problem problem = problemOf(text);
    SearchOptions options{.maxSize = seed < 9 ? INT32_MAX : 6, .order = static_cast<Order>(seed % 3)};
    options.accelerations.sweeps = false;
    const std::vector<Row> rows = rowsOf(problem, options);
    options.accelerations.covers = false;
    const std::vector<Row> plain = rowsOf(problem, options);
    ASSERT_EQ(setsOf(rows), setsOf(plain)) << text;
    const auto rankOf = [&](const Row& row) {
      WeightSum weight = 0;
      for (const int number : row.set) weight += problem.ofSoft.weightOf(number);
      return options.order == Order::ByWeight ? weight : row.size;
    };
    const auto isEarlier = [&](const Row& a, const Row& b) { return rankOf(a) < rankOf(b); };
    ASSERT_TRUE(options.order == Order::Any || std::is_sorted(rows.begin(), rows.end(), isEarlier)) << text;
    mattered += rows != plain ? 1 : 0;
  }
  EXPECT_GE(mattered, 6);
}

// Weighted clauses over few atoms: models under a ceiling are hard enough to find for sweeps to branch
// freely.
TEST(Accelerations, SweepsFindWhatCoresAloneDo) {
  for (int seed = 0; seed < 4; ++seed) {
    Random random(seed);
    const auto literal = [&] { return (random.oneIn(2) ? "~z" : "z") + std::to_string(random.below(40)); };
    std::string text = seed % 2 == 0 ? "" : "fix r\nr <-> z0\n";
    for (int clause = 0; clause < 160; ++clause)
      text += "soft [" + std::to_string(random.below(8)) + "] " + literal() + " | " + literal() + "\n";
    const Problem problem = problemOf(text);
    const auto weightsOf = [&](const std::vector<Row>& rows) {
      std::vector<int> weights;
      for (const Row& row : rows) {
        weights.push_back(0);
        for (const int number : row.set) weights.back() += static_cast<int>(problem.ofSoft.weightOf(number));
      }
      return weights;
    };
    const int heaviest = weightsOf(rowsOf(problem, {.resultLimit = 60, .order = Order::ByWeight})).back();
    const std::vector<Row> swept = rowsOf(problem, {.maxWeight = heaviest, .order = Order::ByWeight});
    const std::vector<Row> plain = rowsOf(
        problem, {.maxWeight = heaviest, .order = Order::ByWeight, .accelerations = {.sweeps = false}});
    EXPECT_EQ(keysOf(swept), keysOf(plain));
    EXPECT_EQ(weightsOf(swept), weightsOf(plain));
    EXPECT_NE(swept, plain) << "no sweep was made";
  }
}

}  // namespace
}  // namespace circlet::test
