// Theories that clause learning alone cannot finish. The limits here count work, and so hold on any machine.
#include <bit>

#include "explain/queries.h"
#include "support.h"

namespace circlet::test {
namespace {

// About a second.
constexpr int64_t kCountingWork = 120'000'000;

struct Listing {
  std::vector<Row> rows;
  Status status = Status::Running;
};

Listing listWithinBudget(const std::string& text, const SearchOptions& options = {}) {
  constexpr int64_t kSlice = 50'000;
  const Problem problem = problemOf(text);
  Enumeration run(problem, options);
  Listing listing;
  for (int64_t spent = 0; listing.status == Status::Running && spent < kCountingWork; spent += kSlice) {
    listing.status = run.advance(kSlice);
    appendRows(problem, run.results().take(), listing.rows);
  }
  return listing;
}

std::string talksAndRooms(int talks, int rooms, bool byPairs) {
  return "let T = 1.." + std::to_string(talks) + "\nlet R = 1.." + std::to_string(rooms) +
         "\nforall t in T: soft [t] exists r in R: at(t,r)\n" +
         (byPairs ? "forall r in R, s in T, t in T where s < t: ~at(s,r) | ~at(t,r)\n"
                  : "forall r in R: count(t in T: at(t,r)) <= 1\n");
}

TEST(Counting, TheFirstResultsHaveTheSizeThatTheCountsImply) {
  const std::string wishes = "let I = 1..40\nforall i in I: soft w(i)\n";
  const std::vector<std::pair<std::string, int>> cases{
      {wishes + "count(i in I: w(i)) <= 17\n", 23},
      {wishes + "forall i in I: w(i) -> x(i)\ncount(i in I: x(i)) <= 17\n", 23},
      {wishes + "on\non -> count(i in I: w(i)) <= 17\n", 23},
      {wishes + "count(i in 1..20: w(i)) <= 9\ncount(i in 21..40: w(i)) <= 8\n", 23},
      // The 17 lightest weigh 153.
      {wishes + "sum(i in I: i * w(i)) <= 170\n", 23},
      {talksAndRooms(17, 13, false), 4},
      {talksAndRooms(17, 13, true), 4},
  };
  for (const auto& [text, size] : cases) {
    for (const bool trace : {false, true}) {
      const Listing listing = listWithinBudget(text, {.resultLimit = trace ? 1 : 20, .trace = trace});
      ASSERT_EQ(listing.status, Status::Limit) << text << (trace ? "when stepping" : "");
      for (const Row& row : listing.rows) EXPECT_EQ(row.size, size) << text;
    }
  }
}

TEST(Counting, ProvesThatNoModelIsLeft) {
  const std::vector<std::pair<std::string, size_t>> cases{
      {"minimize *\ncount(i in 1..60: x(i)) >= 31\ncount(i in 1..60: x(i)) <= 30\n", 0},
      {talksAndRooms(14, 12, false), 91},
      {talksAndRooms(14, 12, true), 91},
      {"minimize *\ncount(i in 1..17: x(i)) >= 8\n", 24310},
  };
  for (const auto& [text, count] : cases) {
    const Listing listing = listWithinBudget(text);
    EXPECT_EQ(listing.status, Status::Complete) << text;
    EXPECT_EQ(listing.rows.size(), count) << text;
  }
}

TEST(Counting, AnswersAQueryThatCounts) {
  const Problem problem = problemOf(
      "minimize *\nforall i in 1..40: x(i,1) | x(i,2)\nquery count(i in 1..40, j in 1..2: x(i,j)) = 40\n");
  Work work;
  Task<QueryAnswer> task = answerQuery(problem, problem.queries[0], {}, work);
  work.grant(kCountingWork);
  ASSERT_TRUE(task.advance());
  const QueryAnswer answer = task.take();
  EXPECT_TRUE(answer.holdsIn);
  EXPECT_FALSE(answer.failsIn);
}

// `fits` says which sets of the wishes can hold together.
Sets correctionsByDefinition(const std::vector<bool>& fits) {
  const int count = std::countr_zero(fits.size());
  Sets corrections;
  for (unsigned kept = 0; kept < fits.size(); ++kept) {
    bool maximal = fits[kept];
    std::vector<int> dropped;
    for (int wish = 0; maximal && wish < count; ++wish) {
      if ((kept >> wish & 1) != 0) continue;
      dropped.push_back(wish + 1);
      maximal = !fits[kept | 1U << wish];
    }
    if (maximal) corrections.insert(dropped);
  }
  return corrections;
}

void expectInEveryOrder(const std::string& text, const Sets& expected) {
  const Problem problem = problemOf(text);
  for (const Order order : {Order::BySize, Order::ByWeight, Order::Any})
    EXPECT_EQ(setsOf(rowsOf(problem, {.order = order})), expected) << text;
}

// By Hall's theorem, talks fit if no set of them has fewer rooms than members.
TEST(Counting, RandomTimetablesAgreeWithHallsTheorem) {
  constexpr int kTalks = 11;
  constexpr int kRooms = 8;
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    std::string text = talksAndRooms(kTalks, kRooms, seed % 2 == 0);
    std::vector<unsigned> rooms(1U << kTalks);
    for (int talk = 0; talk < kTalks; ++talk) {
      for (int room = 0; room < kRooms; ++room) {
        if (random.oneIn(talk < 6 && room > 3 ? 1 + seed % 3 : 6)) {
          text += "~at(" + std::to_string(talk + 1) + "," + std::to_string(room + 1) + ")\n";
        } else {
          rooms[1U << talk] |= 1U << room;
        }
      }
    }
    std::vector<bool> fits(rooms.size(), true);
    for (unsigned talks = 1; talks < rooms.size(); ++talks) {
      rooms[talks] = rooms[talks & (talks - 1)] | rooms[talks & -talks];
      fits[talks] = std::popcount(rooms[talks]) >= std::popcount(talks);
      for (int talk = 0; talk < kTalks; ++talk) fits[talks] = fits[talks] && fits[talks & ~(1U << talk)];
    }
    expectInEveryOrder(text, correctionsByDefinition(fits));
  }
}

TEST(Counting, RandomKnapsacksAgreeWithTheDefinition) {
  constexpr int kItems = 13;
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    std::string text;
    for (int item = 0; item < kItems; ++item)
      text += "soft [" + std::to_string(random.between(1, 40)) + "] x" + std::to_string(item) + "\n";
    std::vector<bool> fits(1U << kItems, true);
    for (int sack = 0; sack <= seed % 3; ++sack) {
      std::vector<int> loads{0};
      for (int item = 0; item < kItems; ++item) {
        const int weight = random.between(5, 30);
        text += (item > 0 ? " + " : "") + std::to_string(weight) + " * x" + std::to_string(item);
        for (int set = 0; set < 1 << item; ++set) loads.push_back(loads[set] + weight);
      }
      text += " <= " + std::to_string(loads.back() / 2) + "\n";
      for (size_t set = 0; set < fits.size(); ++set) fits[set] = fits[set] && loads[set] <= loads.back() / 2;
    }
    expectInEveryOrder(text, correctionsByDefinition(fits));
  }
}

}  // namespace
}  // namespace circlet::test
