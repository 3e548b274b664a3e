// Decisions, their clashes and grouped results, against the definition.
#include "explain/clash.h"
#include "random_preferences.h"

namespace circlet::test {
namespace {

Decisions randomDecisions(const RandomPreferences& theory, const Problem& problem, Random& random) {
  Decisions members;
  for (int number = 1; number <= sizeOf(theory.base.soft); ++number)
    members.push_back({.softNumber = number});
  for (int atom = 0; atom < sizeOf(problem.atoms); ++atom) {
    if (isMember(problem.roles[problem.atoms[atom].lit.var()])) members.push_back({.atom = atom});
  }
  Decisions decisions;
  for (int count = members.empty() ? 0 : random.between(1, 3); count > 0; --count) {
    decisions.push_back(members[random.below(sizeOf(members))]);
    decisions.back().included = random.oneIn(2);
  }
  return decisions;
}

std::vector<Point> agreeing(const RandomPreferences& theory, std::vector<Point> points,
                            const Decisions& decisions) {
  std::erase_if(points, [&](Point point) {
    return std::any_of(decisions.begin(), decisions.end(), [&](const Decision& decision) {
      const int member = decision.atom >= 0 ? decision.atom : kMostAtoms + decision.softNumber - 1;
      return ((theory.membersOfPoint(point) >> member & 1) != 0) != decision.included;
    });
  });
  return points;
}

TEST(Decisions, SelectAmongTheResultsOfTheWholeProblem) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  int narrowed = 0;
  for (int seed = 0; seed < 2400; ++seed) {
    const RandomPreferences theory(seed);
    const Problem problem = problemOf(theory.text);
    Random random(seed);
    const Decisions decisions = randomDecisions(theory, problem, random);
    const std::vector<Point> all = theory.minimalModels();
    const std::vector<Point> wanted = agreeing(theory, all, decisions);
    narrowed += !wanted.empty() && wanted.size() < all.size() ? 1 : 0;
    for (const Order order : {Order::BySize, Order::ByWeight, Order::Any}) {
      const SearchOptions options{.witnessLimit = 0,
                                  .maxSize = random.oneIn(5) ? random.below(4) : INT32_MAX,
                                  .order = order,
                                  .trace = order != Order::Any && random.oneIn(10),
                                  .accelerations = mixes[random.oneIn(2) ? 0 : seed % mixes.size()],
                                  .decisions = decisions};
      std::multiset<std::pair<unsigned, unsigned>> expected;
      for (const Point point : wanted) {
        if (std::popcount(theory.membersOfPoint(point)) <= options.maxSize)
          expected.emplace(point.atoms, point.dropped);
      }
      std::multiset<std::pair<unsigned, unsigned>> found;
      std::vector<WeightSum> previous;
      for (const Row& row : rowsOf(problem, options, 150)) {
        const Point point{bitsOf(row.atoms), bitsOf(row.set, 1)};
        found.emplace(point.atoms, point.dropped);
        const std::vector<WeightSum> cost = theory.costOf(point, order);
        ASSERT_TRUE(order == Order::Any || std::exchange(previous, cost) <= cost) << "seed " << seed;
      }
      ASSERT_EQ(found, expected) << "seed " << seed << "\n" << theory.text;
    }
  }
  EXPECT_GT(narrowed, 150);
}

TEST(Decisions, AClashAllowsNoResultAndHasNoneToSpare) {
  int ofSeveral = 0;
  for (int seed = 0; seed < 1200; ++seed) {
    const RandomPreferences theory(seed);
    const Problem problem = problemOf(theory.text);
    Random random(seed);
    const Decisions decisions = randomDecisions(theory, problem, random);
    const std::vector<Point> all = theory.minimalModels();
    Work work;
    const std::optional<std::vector<int>> clash = finish(findClash(problem, decisions, {}, work), work);
    ASSERT_EQ(clash.has_value(), agreeing(theory, all, decisions).empty()) << "seed " << seed;
    if (!clash) continue;
    Decisions blamed;
    for (const int index : *clash) blamed.push_back(decisions[index]);
    ASSERT_TRUE(agreeing(theory, all, blamed).empty()) << "seed " << seed;
    for (int spared = 0; spared < sizeOf(blamed); ++spared) {
      Decisions rest = blamed;
      rest.erase(rest.begin() + spared);
      ASSERT_FALSE(agreeing(theory, all, rest).empty()) << "seed " << seed;
    }
    ofSeveral += blamed.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(ofSeveral, 20);
}

// Beside 2^40 ways to mend the pairs, no repair drops both of the last two.
TEST(Decisions, AreRefutedWithoutListingTheOtherResults) {
  const Problem problem = problemOf(
      "forall i in 1..40: soft p(i)\nforall i in 1..40: soft ~p(i)\nsoft a\nsoft b\n(a <-> c) & (b <-> d) & "
      "(~c | ~d)");
  const SearchOptions options{
      .accelerations = Accelerations::none(),
      .decisions = {{.softNumber = 81, .included = true}, {.softNumber = 82, .included = true}}};
  EXPECT_EQ(Enumeration(problem, options).advance(200'000'000), Status::Complete);
  EXPECT_TRUE(rowsOf(problem, {.resultLimit = 1, .decisions = options.decisions}).empty());
}

std::string randomWeightedPairs(Random& random) {
  std::string text;
  const auto literal = [&] {
    return " " + std::to_string(random.between(1, 11) * (random.oneIn(2) ? 1 : -1));
  };
  for (int clause = 0; clause < 42; ++clause)
    text.append(std::to_string(random.between(1, 5))).append(literal()).append(literal()).append(" 0\n");
  return text;
}

std::vector<int> costsOf(const std::vector<Row>& rows, const Problem& problem, Order order) {
  std::vector<int> costs;
  for (const Row& row : rows) {
    int weight = 0;
    for (const int number : row.set) weight += static_cast<int>(problem.ofSoft.weightOf(number));
    if (order != Order::Any) costs.push_back(order == Order::BySize ? row.size : weight);
  }
  return costs;
}

// Large enough that the list on the side ends when some results have been found, and others not.
TEST(Decisions, SelectTheSameWhereverTheListOnTheSideEnds) {
  int selected = 0;
  for (int seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const Problem problem = problemOf(randomWeightedPairs(random), "a.wcnf");
    const Decision decision{.softNumber = random.between(1, 42), .included = true};
    for (const Order order : {Order::BySize, Order::ByWeight, Order::Any}) {
      std::vector<Row> expected = rowsOf(problem, {.order = order});
      std::erase_if(expected, [&](const Row& row) {
        return std::count(row.set.begin(), row.set.end(), decision.softNumber) == 0;
      });
      const std::vector<Row> found = rowsOf(problem, {.order = order, .decisions = {decision}}, 300);
      ASSERT_EQ(setsOf(found), setsOf(expected)) << "seed " << seed;
      ASSERT_EQ(costsOf(found, problem, order), costsOf(expected, problem, order)) << "seed " << seed;
      ASSERT_EQ(found, rowsOf(problem, {.order = order, .decisions = {decision}})) << "seed " << seed;
      selected += sizeOf(found);
    }
  }
  EXPECT_GT(selected, 500);
}

std::string randomClauses(Random& random, bool weighted) {
  std::string text = weighted ? "p wcnf 9 22\n" : "p cnf 9 22\n";
  for (int clause = 0; clause < 22; ++clause) {
    if (weighted) text += random.oneIn(3) ? "5 " : "2 ";
    for (int count = random.oneIn(4) ? 1 : 2; count > 0; --count)
      text += std::to_string(random.between(1, 9) * (random.oneIn(2) ? 1 : -1)) + " ";
    text += "0\n";
  }
  return text;
}

Sets spelledOut(const std::vector<Row>& groups, const std::vector<std::vector<int>>& twins) {
  Sets sets = setsOf(groups);
  for (const std::vector<int>& ring : twins) {
    Sets more;
    for (const std::vector<int>& set : sets) {
      for (size_t twin = 1; twin < ring.size() && std::count(set.begin(), set.end(), ring[0]) > 0; ++twin) {
        std::vector<int> other = set;
        std::replace(other.begin(), other.end(), ring[0], ring[twin]);
        std::sort(other.begin(), other.end());
        more.insert(other);
      }
    }
    sets.merge(more);
  }
  return sets;
}

TEST(Groups, StandForJustTheResultsThatAgree) {
  int folded = 0;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Problem problem = problemOf(randomClauses(random, seed % 3 == 0));
    const Decision decision{.softNumber = random.between(1, 22), .included = random.oneIn(2)};
    Sets expected = setsOf(rowsOf(problem, {.accelerations = Accelerations::none()}));
    std::erase_if(expected, [&](const std::vector<int>& set) {
      return (std::count(set.begin(), set.end(), decision.softNumber) > 0) != decision.included;
    });
    Enumeration run(
        problem,
        {.order = seed % 2 == 0 ? Order::BySize : Order::Any, .decisions = {decision}, .grouped = true});
    ASSERT_EQ(run.advance(Work::kUnlimited), Status::Complete);
    std::vector<Row> groups;
    appendRows(problem, run.results().take(), groups);
    const std::vector<std::vector<int>> twins = run.takeTwins();
    ASSERT_EQ(spelledOut(groups, twins), expected) << "seed " << seed;
    for (const std::vector<int>& ring : twins) {
      for (const int number : ring)
        ASSERT_TRUE(problem.ofSoft.weightOf(number) == problem.ofSoft.weightOf(ring[0])) << "seed " << seed;
    }
    folded += groups.size() < expected.size() ? 1 : 0;
  }
  EXPECT_GT(folded, 100);
}

}  // namespace
}  // namespace circlet::test
