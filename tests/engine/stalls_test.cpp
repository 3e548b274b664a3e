// Jobs that are easy however large they are. The limits here count work, and so hold on any machine.
#include "explain/queries.h"
#include "explain/why_not.h"
#include "support.h"

namespace circlet::test {
namespace {

std::string withSize(int size, const std::string& theory) {
  return "let n = " + std::to_string(size) + "\n" + theory;
}

std::string levelForEach(const std::string& name, int count) {
  std::string text = "priority " + name + "(1)";
  for (int index = 2; index <= count; ++index) text += " > " + name + "(" + std::to_string(index) + ")";
  return text + "\n";
}

// Ten times the size may take a little more than ten times the work, as sorting does.
void expectLinear(const std::function<int64_t(int size)>& workAt) {
  EXPECT_LT(workAt(3000), 20 * workAt(300));
}

int64_t workToEnd(const Problem& problem, const SearchOptions& options) {
  Enumeration run(problem, options);
  while (run.advance(1'000'000) == Status::Running) run.results().take();
  return run.workSpent();
}

int64_t workToFirstResult(const std::string& text, Order order, int size) {
  const Problem problem = problemOf(text);
  Enumeration run(problem, {.resultLimit = 1, .order = order});
  while (run.advance(1'000'000) == Status::Running) continue;
  EXPECT_EQ(run.results().take()[0] / 2, size) << text.substr(0, 200);
  return run.workSpent();
}

TEST(Stalls, ManyEasyCoresTakeLinearWork) {
  for (const char* const theory :
       {"forall i in 1..n: soft [i] a(i)\nforall i in 1..n: soft [2*n+1-i] ~a(i)\n",
        "forall i in 1..n: soft a(i) ^ b(i)\nforall i in 1..n: soft a(i) <-> b(i)\n",
        "minimize *\nforall i in 1..n: a(i) | b(i) | c(i)\n",
        "forall i in 1..2*n: soft a(i)\ncount(i in 1..2*n: a(i)) <= n\n"}) {
    SCOPED_TRACE(theory);
    for (const Order order : {Order::BySize, Order::ByWeight})
      expectLinear([&](int size) { return workToFirstResult(withSize(size, theory), order, size); });
  }
}

TEST(Stalls, ManyLevelsTakeLinearWork) {
  for (const char* const theory : {"minimize a*\nforall i in 1..n-1: a(i) | a(i+1)\n",
                                   "maximize a*\nforall i in 1..n-1: ~a(i) | ~a(i+1)\n"}) {
    SCOPED_TRACE(theory);
    expectLinear([&](int size) {
      const Problem problem = problemOf(withSize(size, theory) + levelForEach("a", size));
      Enumeration run(problem, {});
      while (run.advance(1'000'000) == Status::Running) continue;
      EXPECT_EQ(run.results().count(), 1);
      return run.workSpent();
    });
  }
}

TEST(Stalls, ALongChainIsExplainedInLinearWork) {
  const std::string links = "forall i in 1..n: a(i) -> a(i+1)\na(1)\n";
  expectLinear([&](int size) {
    const Problem problem = problemOf(withSize(size, "vary a*\n" + links + "~a(n+1)\n"));
    Work work;
    EXPECT_EQ(sizeOf(finish(findHardConflict(problem, {}, work), work).value_or(std::vector<int>())),
              size + 2);
    return work.spent();
  });
  expectLinear([&](int size) {
    const Problem problem =
        problemOf(withSize(size, "forall i in 1..n: soft a(i) -> a(i+1)\nsoft a(1)\nsoft ~a(n+1)\n"));
    Work work;
    EXPECT_EQ(finish(judgeGuess(problem, {.dropped = {5}}, {}, work), work).kind, Verdict::Kind::Minimal);
    return work.spent();
  });
}

// It has one result, with countless witnesses.
TEST(Stalls, AShortListAnswersAQuery) {
  const Problem problem = problemOf(
      "forall day in 1..8: soft count(who in 1..6: works(who,day)) = 2\n"
      "forall who in 1..6: soft count(day in 1..8: works(who,day)) <= 3\n"
      "query count(day in 1..8: works(1,day)) >= 1\n");
  Work work;
  Task<QueryAnswer> task = answerQuery(problem, problem.queries[0], {}, work);
  work.grant(100'000'000);
  ASSERT_TRUE(task.advance());
  const QueryAnswer answer = task.take();
  EXPECT_TRUE(answer.holdsIn && !answer.failsIn);
}

// A random part, with enough forced members beside it for a pass over O.
TEST(Stalls, EasyCoresChangeNoResult) {
  int mattered = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const auto wish = [&] { return "~w(" + std::to_string(random.between(1, 12)) + ")"; };
    std::string text =
        "forall i in 1..12: soft [i/3+1] low(i): w(i)\nforall i in 1..30: soft [i+9] top(i): z(i)\n"
        "forall i in 1..30: ~z(i) | ~y(i)\nforall i in 1..30: y(i)\nfix r\nr | ~w(1) | ~w(2)\n";
    for (int clause = 0; clause < 9; ++clause)
      text += wish() + " | " + wish() + (random.oneIn(2) ? "\n" : " | " + wish() + "\n");
    if (seed % 2 == 0) text += "soft high: w(3)\npriority high top* > none* > low*\n";
    const Problem problem = problemOf(text);
    SearchOptions options{.order = static_cast<Order>(seed % 3), .accelerations = Accelerations::none()};
    const std::vector<Row> plain = rowsOf(problem, options);
    const int64_t plainWork = workToEnd(problem, options);
    options.accelerations.easyCores = true;
    const std::vector<Row> rows = rowsOf(problem, options);
    ASSERT_EQ(setsOf(rows), setsOf(plain)) << text;
    mattered += workToEnd(problem, options) != plainWork ? 1 : 0;
  }
  EXPECT_GT(mattered, 30);
}

}  // namespace
}  // namespace circlet::test
