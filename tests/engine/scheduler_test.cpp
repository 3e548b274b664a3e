#include "work/scheduler.h"

#include "support.h"

namespace circlet::test {
namespace {

struct Runner {
  char name;
  int stepsForAResult;  // 0 for none
  int steps = 0;
};

struct Race {
  Work work;
  int64_t results = 0;
  std::string log;

  Task<> run(Runner& runner, int length) {
    const int64_t start = work.spent();
    while (runner.steps < length) {
      work.charge(100);
      log += runner.name;
      ++runner.steps;
      if (runner.stepsForAResult > 0 && runner.steps % runner.stepsForAResult == 0) ++results;
      EXPECT_EQ(work.spent() - start, 100 * runner.steps) << "its clock has counted another's work";
      co_await work.pauseOrPassTurn();
    }
  }

  Task<> runBoth(Runner& first, Runner& second, int length) {
    Scheduler inner(work);
    inner.add(run(first, length), shares::kEqual);
    inner.add(run(second, length), shares::kEqual);
    co_await inner.run();
  }
};

TEST(Scheduler, TheMostProductiveSearchLeadsAndNoneIsStarved) {
  Race race;
  Runner slow{'s', 50};
  Runner fast{'f', 5};
  Scheduler scheduler(race.work, [&] { return race.results; });
  scheduler.add(race.run(slow, 50'000), {8});
  scheduler.add(race.run(fast, 50'000), {8});
  EXPECT_EQ(finish(scheduler.run(), race.work), 1);
  EXPECT_NEAR(slow.steps, 50'000.0 / 8, 1500);
  EXPECT_EQ(race.work.spent(), 100 * (slow.steps + fast.steps));
}

TEST(Scheduler, NestedTurnsFallAlikeInAnySlices) {
  std::set<std::string> logs;
  for (const int64_t slice : {1, 777, 1'000'000'000}) {
    Race race;
    Runner a{'a', 0};
    Runner b{'b', 0};
    Runner c{'c', 0};
    Scheduler outer(race.work);
    outer.add(race.run(a, 20'000), shares::kEqual);
    outer.add(race.runBoth(b, c, 20'000), shares::kEqual);
    Task<int> task = outer.run();
    do {
      race.work.grant(slice);
    } while (!task.advance());
    EXPECT_NEAR(b.steps, 10'000, 1500);
    EXPECT_NEAR(c.steps, 10'000, 1500);
    logs.insert(race.log);
  }
  EXPECT_EQ(logs.size(), 1U);
}

TEST(Scheduler, ASearchWaitsForItsDelayAndGoesWhenItIsNotWanted) {
  Race race;
  Runner main{'m', 0};
  Runner late{'l', 0};
  Runner dropped{'d', 0};
  Scheduler scheduler(race.work);
  scheduler.add(race.run(main, 5000), shares::kEqual);
  scheduler.add(race.run(late, 5000), {.following = 1, .delay = 1'000'000});
  scheduler.add(race.run(dropped, 5000), shares::kEqual, [&] { return dropped.steps == 0; });
  EXPECT_EQ(finish(scheduler.run(), race.work), 0);
  EXPECT_EQ(late.steps, 0);
  EXPECT_EQ(dropped.steps, shares::kFirstRound / 100);
}

}  // namespace
}  // namespace circlet::test
