// The DIMACS formats with weights.
#include "support.h"

namespace circlet::test {
namespace {

std::vector<std::string> softWeightsOf(const std::string& text, std::string_view name = {}) {
  const Problem problem = problemOf(text, name);
  std::vector<std::string> weights;
  for (const Statement& statement : problem.statements) {
    if (statement.kind == Statement::Kind::Soft)
      weights.push_back(Decimal{problem.ofSoft.weightOf(statement.number), problem.decimalPlaces}.text());
  }
  return weights;
}

TEST(Wcnf, KeepsWeightsExactly) {
  using Weights = std::vector<std::string>;
  EXPECT_EQ(softWeightsOf("h 1 0\n0 1 0\n9223372036854775807 2 0\n1 3 0"),
            (Weights{"0", "9223372036854775807", "1"}));
  EXPECT_EQ(softWeightsOf("0.35 1 0\n2 1 0\n.50 2 0\n1e-5 3 0\n1.5E3 1 0\n3. 1 0\n0.0 1 0"),
            (Weights{"0.35", "2", "0.5", "0.00001", "1500", "3", "0"}));
  EXPECT_EQ(softWeightsOf("2 1 0\n0.6931471805599453 -1 0"), (Weights{"2", "0.6931471805599453"}));
  EXPECT_EQ(softWeightsOf("p wcnf 1 4 2.5\n2.49 1 0\n2.5 1 0\n3 1 0\n2 1 0"), (Weights{"2.49", "2"}));
  EXPECT_EQ(softWeightsOf("p wcnf 1 2 3\n2.999 1 0\n3.0 1 0"), (Weights{"2.999"}));
}

TEST(Wcnf, RefusesWhatIsNoWeight) {
  EXPECT_TRUE(refuses("h 1 0\n-0.5 1 0", "2:1", "a weight from 0 up"));
  EXPECT_TRUE(refuses("h 1 0\n0,5 1 0", "2:1", "a weight from 0 up"));
  EXPECT_TRUE(refuses("h 1 0\n9223372036854775807.5 1 0", "2:1", "2^63-1"));
  EXPECT_TRUE(refuses("h 1 0\n1e400 1 0", "2:1", "2^63-1"));
  EXPECT_TRUE(refuses("h 1 0\n1e18 1 0\n1e-30 1 0", "3:1", "30 decimal places"));
}

TEST(Wcnf, TakesATopOfAnySize) {
  using Weights = std::vector<std::string>;
  for (const std::string& top :
       {std::string("9223372036854775808"), std::string("18446744073709551615"),
        std::string("18446744073709551617"), std::string("1e30"), std::string(60, '7')}) {
    const std::string text =
        ("p wcnf 2 3 " + top).append('\n' + top).append(" -1 -2 0\n9223372036854775807 1 0\n5 2 0");
    EXPECT_EQ(softWeightsOf(text), (Weights{"9223372036854775807", "5"})) << top;
    EXPECT_EQ(correctionsOf(text), (Sets{{1}, {2}})) << top;
  }
  EXPECT_EQ(softWeightsOf("p wcnf 1 2 10\n99999999999999999999 1 0\n9 1 0"), Weights{"9"});
  EXPECT_TRUE(refuses("p wcnf 1 1 18446744073709551617\n18446744073709551616 1 0", "2:1", "a soft clause"));
  const std::string digits(59, '7');
  EXPECT_TRUE(refuses("p wcnf 1 1 " + digits + "7\n" + digits + "6 1 0", "2:1", "a soft clause"));
}

TEST(WcnfPlus, HasWeightsAndComparisons) {
  const std::string clauses =
      "10 1 2 3 <= 1\n1 1 0\n2.5 2 3 >= 1\nh w 2*1 1*2 1*3 >= 1\n0 w 2*-1 -1*2 >= 2\n";
  EXPECT_EQ(correctionsOf("p wcnf+ 3 5 10\n" + clauses), (Sets{{1}, {2, 3}}));
  EXPECT_EQ(softWeightsOf("p wcnf+ 3 5 10\n" + clauses), (std::vector<std::string>{"1", "2.5", "0"}));
  EXPECT_TRUE(isQuiet("p wcnf+ 3 5 10\n" + clauses));
  EXPECT_EQ(correctionsOf("p wcnf+ 2 2\n4 1 2 <= 0\n4 1 2 >= 1"), (Sets{{1}, {2}}));
  EXPECT_EQ(readProblem(clauses, "a.wcnfp").format, Format::WcnfPlus);
  EXPECT_TRUE(refuses("p wcnf 2 1 9\n9 1 2 <= 1", "2:7", "\"p wcnf+\""));
}

}  // namespace
}  // namespace circlet::test
