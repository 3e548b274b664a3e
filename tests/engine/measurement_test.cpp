#include "run/measurement.h"

#include "random_theory.h"

namespace circlet::test {
namespace {

Measurement measured(const std::string& text, const SearchOptions& options,
                     int64_t budget = Work::kUnlimited) {
  Work work;
  return finish(measure(problemOf(text), options, budget, work), work);
}

int64_t callsOf(const std::string& text, const char* method) {
  return measured(text, {.order = Order::Any, .method = method}).total.solver.calls;
}

TEST(Measurement, CountsTheCallsThatEachDescriptionMakes) {
  // One result, which drops three clauses over two literals. The last call finds no model left.
  const std::string text = "~a & ~b\nsoft a\nsoft b\nsoft a | b";
  EXPECT_EQ(callsOf(text, "optsat"), 1 + 1);
  EXPECT_EQ(callsOf(text, "cld"), 1 + 1 + 1);
  EXPECT_EQ(callsOf(text, "lbx"), 1 + 2 + 1);
  EXPECT_EQ(callsOf(text, "els"), 1 + 3 + 1);
  EXPECT_EQ(callsOf(text, "camus"), 4 * 2 + 1 + 1);
}

TEST(Measurement, CountsWhatEachAnalysisAddsForACoreOfFive) {
  const auto added = [](const char* method, int groupSize) {
    const Additions all =
        measured("minimize *\na | b | c | d | e", {.method = method, .groupSize = groupSize}).total.added;
    constexpr int kBlockingClauses = 5;
    return std::pair<int, int>(all.atoms, all.constraints - kBlockingClauses);
  };
  EXPECT_EQ(added("one", 1), std::pair(4, 1 + 3));
  EXPECT_EQ(added("k", 4), added("one", 1));
  EXPECT_EQ(added("k", 2), std::pair(4 + 1, 2 + 2 + 1));
  EXPECT_EQ(added("pmres", 1), std::pair(4 + 3, 4 + 2 * 3));
}

TEST(Measurement, IsTheSameWithATraceAndSaysWhenItIsCutShort) {
  const std::string text = "minimize *\nforall i in 1..6: a(i) | b(i) & c(i)";
  for (const MethodTraits& method : kMethods) {
    const Measurement plain = measured(text, {.order = method.order, .method = method.name});
    const Measurement traced = measured(text, {.order = method.order, .trace = true, .method = method.name});
    EXPECT_TRUE(plain.complete);
    EXPECT_EQ(plain.atResults.size(), 64U);
    EXPECT_LT(plain.atResults[0].solver.calls, plain.atResults[1].solver.calls);
    EXPECT_EQ(plain.total.solver.assignments, traced.total.solver.assignments) << method.name;
    EXPECT_FALSE(measured(text, {.order = method.order, .method = method.name}, 1).complete);
  }
}

}  // namespace
}  // namespace circlet::test
