// OPB and WBO.
#include <bit>

#include "support.h"

namespace circlet::test {
namespace {

constexpr int kVariables = 4;
constexpr int kAssignments = 1 << kVariables;

TEST(Opb, MinimisesTheObjectiveWithItsWeightsSummed) {
  const Reading reading = readProblem("min: +5 x1 -2 x2 +3 ~x3 +1 x4 +4 ~x4 +0 x5 +1 x1 ;\n+1 x6 >= 0;");
  const Problem& problem = reading.problem;
  EXPECT_EQ(problem.roles, (std::vector{Role::Minimize, Role::Maximize, Role::Maximize, Role::Maximize,
                                        Role::Minimize, Role::Vary}));
  std::vector<int> weights(5);
  for (Var var = 0; var < 5; ++var) weights[var] = static_cast<int>(problem.ofAtoms.weightOf(var));
  EXPECT_EQ(weights, (std::vector{6, 2, 3, 3, 0}));
  EXPECT_TRUE(reports(reading, Severity::Note, "1:1", "a result's weight less 1"));
  EXPECT_EQ(modelsOf("* comment\nmax:2*x10 +x9;\n-1 x9\n* within\n - x10>=-1;"), (AtomSets{{"x9"}, {"x10"}}));
}

TEST(Opb, ConstraintsMeanWhatTheySay) {
  for (int seed = 0; seed < 500; ++seed) {
    Random random(seed);
    std::string text;
    std::vector<int> sums(1 << kVariables);
    for (int term = random.between(1, 6); term > 0; --term) {
      const int factor = random.between(-5, 5);
      const int variable = random.below(kVariables);
      const int negated = random.below(2);
      text += std::to_string(factor) + (negated == 1 ? " ~x" : " x") + std::to_string(variable) + " ";
      for (int bits = 0; bits < sizeOf(sums); ++bits)
        sums[bits] += factor * ((bits >> variable & 1) ^ negated);
    }
    const int relation = random.below(3);
    const int bound = random.between(-6, 6);
    text += std::array{">= ", "= ", "<= "}[relation] + std::to_string(bound) + ";";
    const int bits = random.below(sizeOf(sums));
    std::string values = "min: ;\n";
    for (int variable = 0; variable < kVariables; ++variable)
      values += "+1 x" + std::to_string(variable) + " = " + std::to_string(bits >> variable & 1) + ";\n";
    const bool holds = std::array{sums[bits] >= bound, sums[bits] == bound, sums[bits] <= bound}[relation];
    ASSERT_EQ(sizeOf(modelsOf(values + text)), holds ? 1 : 0) << values << text;
  }
}

TEST(Opb, WithoutAnObjectiveEachConstraintIsSoft) {
  EXPECT_EQ(correctionsOf("+2 x1 +1 x2 >= 2 ;\n+1 x1 +1 x2 = 0 ;\n-1 x2 <= -1;"), (Sets{{2}, {1, 3}}));
  EXPECT_EQ(correctionsOf("1 x1 >= 99999999999999999999;\n1 x1 >= -99999999999999999999;"), (Sets{{1}}));
}

TEST(Opb, NamesWhatItRefuses) {
  EXPECT_TRUE(refuses("+1 x1 >= 1;\nmin: +1 x1;", "2:1", "before the constraints"));
  EXPECT_TRUE(refuses("+1 x1 >= 1 +1 x2 >= 1;", "1:12", "\";\""));
  EXPECT_TRUE(refuses("min: +1 x1\n+1 x2\n+1 x1 >= 1;", "1:1", "its end is not known"));
  EXPECT_TRUE(refuses("+1 on(a, b) >= 1;", "1:4", "open bracket"));
  EXPECT_TRUE(refuses("* c\nc a remark\n+1 x1 >= 1;", "2:1", "before a comment"));
  EXPECT_TRUE(refuses("+1 q[a b] >= 1;", "1:4", "open bracket"));
  EXPECT_TRUE(refuses("+1 x1-3 >= 1;", "1:9", "a variable"));
  EXPECT_TRUE(refuses("+1 x1 >= 1.000;", "1:10", "thousands"));
  EXPECT_TRUE(refuses("min: +1.5 x1;", "1:6", "an integer"));
  EXPECT_TRUE(refuses("min: +1 x1;\n+1 x1 >=", "2:9", "the file ends"));
  EXPECT_TRUE(refuses("9223372036854775807 x1 +1 x2 >= 1;", "1:1", "add up"));
}

std::vector<std::string> atomsOf(const std::string& text) {
  std::vector<std::string> names;
  for (const Atom& atom : problemOf(text).atoms) names.push_back(atom.name);
  return names;
}

TEST(Opb, ReadsTheSpellingsOfOlderFilesAndOfTools) {
  for (const std::string first :
       {"3*x1 + 2*x2 >= 5;", "+3*x1 +2*x2 >= +5;", "3 * x1 + 2 * x2 = 5 ;", "+ 3 x1 + 2 x2 >= 5;",
        "- 3 x1 - 2 x2 <= - 5;", "-3*x1 + -2*x2 < -4;", "3x1+2x2>4;", "x1 + x2 == 2;",
        "x1 +\n1.0 x2 => 2.00;", "~ x1 + ~x2 =< 0;", "1*x1*x2 >= 1;", "2 * x1 * x2 >= 1;",
        "c1: x1 + x2 >= 2;", "@both +1 x1 x2 >= 1; * why"}) {
    const std::string text = first + "\n1*x1 <= 0;\n1*x2 <= 0;\n";
    EXPECT_EQ(correctionsOf(text, "old.OPB.bz2"), (Sets{{1}, {2, 3}})) << text;
    // This is no theory, so it needs no name.
    EXPECT_EQ(correctionsOf(first + "\n-1*x1 >= 0;\n-1 x2 >= 0;"), (Sets{{1}, {2, 3}})) << first;
  }
  EXPECT_EQ(modelsOf("Minimize: 2*a + b + 7;\na + b >= 1;"), (AtomSets{{"a"}, {"b"}}));
  EXPECT_TRUE(reports(readProblem("min: +1 a +7;\n+1 a >= 1;"), Severity::Note, "1:1", "plus 7"));
  EXPECT_EQ(problemOf("* c\nfirst: +1 a >= 1;").labels.at(1), "first");
  EXPECT_TRUE(warns("* c\n1e3 x1 >= 1;", "2:1", "exponent"));
}

TEST(Opb, LeavesATheoryATheory) {
  const std::string both = "3*x1 + 2*x2 >= 5;\n1*x1 <= 0;\n";
  EXPECT_EQ(readProblem(both).format, Format::Theory);
  EXPECT_TRUE(reports(readProblem(both), Severity::Note, "1:1", "name it .opb"));
  const Fix asOpb = readProblem(both).diagnostics.all().back().fixes.at(0);
  EXPECT_EQ(correctionsOf(asOpb.edits.at(0).text + both), (Sets{{1}, {2}}));
  EXPECT_EQ(readProblem("3*x1 + 2*x2 >= 5; 1*x1 <= 0;\n").format, Format::Opb);
  for (const std::string text : {"a | b", "minimize a b\na + b >= 1;", "soft 2*a + b >= 1;",
                                 "a + b >= 1;\nvary a;", "-a or b + c >= 1;"}) {
    EXPECT_EQ(readProblem(text, "a.opb").format, Format::Theory) << text;
    EXPECT_TRUE(messagesOf(readProblem(text), Severity::Note).empty()) << text;
  }
  for (const std::string slip : {"minimize a b\na - b >= 1;", "a - b >= 1", "soft: a", "minimize: a"})
    EXPECT_EQ(readProblem(slip).format, Format::Theory) << slip;
  EXPECT_TRUE(reports(readProblem("3*x1 - x2 >= y;", "a.opb"), Severity::Error, "1:14", "an integer"));
}

TEST(Opb, TakesALineEndForAMissingSemicolon) {
  const std::string text = "min: +1 a +1 b\n* c\n+1 a\n>= 0;\n+1 a +1 b >= 1 * why\na - b >= -1";
  EXPECT_TRUE(refuses(text, "1:1", "its end is not known"));
  const std::string open = "min: +1 a +1 b\n* c\nb + a >= 1 * why\n+1 a\n-1 b >= -1";
  EXPECT_EQ(modelsOf(open), (AtomSets{{"a"}, {"b"}}));
  EXPECT_TRUE(warns(open, "1:15", "this line and 2 others"));
  EXPECT_EQ(fixed(open), "min: +1 a +1 b ;\n* c\nb + a >= 1 ; * why\n+1 a\n-1 b >= -1 ;");
  EXPECT_TRUE(isQuiet(fixed(open)));
}

TEST(Opb, ReadsTheNamesThatToolsWrite) {
  for (const std::string name :
       {"p_{1}^2", "q[a]", "q[1,-2]", "q[i+1]", "p_{i-j}", "on(a,f(2))", "gcc-12", "a.b'", "y$3", "q[a"}) {
    const std::string text = ("+1 " + name).append(" -1 ~" + name).append(" >= 1;");
    EXPECT_EQ(atomsOf(text), std::vector{name});
    EXPECT_TRUE(isQuiet(text)) << name;
  }
}

TEST(Opb, WarnsOfADashThatWasReadAsAMinus) {
  const std::string text = "+1 lib-zip >= 1;\n+1 zip +1 ~lib-zip >= 1;";
  EXPECT_EQ(atomsOf(text), (std::vector<std::string>{"lib", "zip"}));
  EXPECT_EQ(messagesOf(readProblem(text), Severity::Warning).size(), 1U);
  EXPECT_EQ(fixed(text), "+1 lib_zip >= 1;\n+1 zip +1 ~lib_zip >= 1;");
  EXPECT_EQ(fixed(text, 1), "+1 lib - zip >= 1;\n+1 zip +1 ~lib - zip >= 1;");
  for (const std::string word : {"x11-utils", "a-b-c", "gcc-4x", "q[a-b]"})
    EXPECT_TRUE(warns("+1 " + word + " >= 1;", "1:4", '"' + word + '"'));
  EXPECT_EQ(fixed("+1 a-b +1 a_b >= 1;"), "+1 a - b +1 a_b >= 1;");
  EXPECT_TRUE(isQuiet("+1 x1-x2-3x3-2 x4 +1 a-2*b +1 a -b >= 1;"));
}

TEST(Opb, ComparesTheFileWithItsHeader) {
  const std::string head = "* #variable= 2 #constraint= 3\n+1 x1 >= 1 ;\n";
  EXPECT_TRUE(warns(head, "1:29", "promises 3 constraints, but the file has 1; is it cut short?"));
  EXPECT_TRUE(isQuiet(fixed(head)));
  EXPECT_TRUE(refuses(head + "+1 x2 >= 1", "3:11", "cut short"));
  EXPECT_TRUE(warns("* title\n* #constraints = 0\n+1 x1 >= 1;", "2:18", "has 1"));
  EXPECT_TRUE(warns("* #variable= 1 #constraint= 1\n+1 x1 x2 >= 1;", "1:14", "1 variable"));
  EXPECT_TRUE(isQuiet("* #variable= 9 #constraint= 1\nmin: +1 x1;\n+1 x1 = 1;"));
}

// Literals over distinct variables, as masks.
struct Product {
  int positive = 0;
  int negative = 0;

  explicit Product(Random& random) {
    for (int count = random.between(1, 3); count > 0; --count) {
      const int bit = 1 << random.below(kVariables);
      if (((positive | negative) & bit) == 0) (random.oneIn(3) ? negative : positive) |= bit;
    }
  }
  bool holdsIn(int bits) const { return (bits & positive) == positive && (bits & negative) == 0; }
  std::string text() const {
    std::string text;
    for (int variable = 0; variable < kVariables; ++variable) {
      if (((positive | negative) >> variable & 1) != 0)
        text += ((negative >> variable & 1) != 0 ? " ~x" : " x") + std::to_string(variable);
    }
    return text;
  }
};

// Appends its text, and gives its truth by assignment.
std::vector<bool> randomConstraint(Random& random, std::string& text) {
  std::vector<int> sums(kAssignments);
  for (int term = random.between(1, 3); term > 0; --term) {
    const int factor = random.between(-2, 3);
    const Product product(random);
    text += std::to_string(factor) + product.text() + ' ';
    for (int bits = 0; bits < kAssignments; ++bits) sums[bits] += product.holdsIn(bits) ? factor : 0;
  }
  const int relation = random.below(3);
  const int bound = sums[random.below(kAssignments)];
  text += std::array{">= ", "= ", "<= "}[relation] + std::to_string(bound) + ";\n";
  std::vector<bool> truth;
  truth.reserve(sums.size());
  for (const int sum : sums) truth.push_back(std::array{sum >= bound, sum == bound, sum <= bound}[relation]);
  return truth;
}

std::multiset<int> minimalAmong(const std::set<int>& masks) {
  std::multiset<int> minimal;
  for (const int mask : masks) {
    if (std::none_of(masks.begin(), masks.end(),
                     [&](int other) { return other != mask && (other & ~mask) == 0; }))
      minimal.insert(mask);
  }
  return minimal;
}

TEST(Opb, MinimisesProductsAsBruteForceDoes) {
  for (int seed = 0; seed < 400; ++seed) {
    Random random(seed);
    std::string text = "min:";
    std::vector<std::pair<Product, bool>> members;  // with whether its truth is what costs
    std::set<int> used;
    for (int term = random.between(1, 5); term > 0; --term) {
      const Product product(random);
      if (!used.insert(product.positive | product.negative).second) continue;
      members.emplace_back(product, !random.oneIn(3));
      text += (members.back().second ? " +2" : " -3") + product.text();
    }
    text += ";\n";
    const std::vector<bool> first = randomConstraint(random, text);
    const std::vector<bool> second = randomConstraint(random, text);
    const auto membersIn = [&](int bits) {
      int mask = 0;
      for (int index = 0; index < sizeOf(members); ++index)
        mask |= members[index].first.holdsIn(bits) == members[index].second ? 1 << index : 0;
      return mask;
    };
    std::set<int> possible;
    for (int bits = 0; bits < kAssignments; ++bits) {
      if (first[bits] && second[bits]) possible.insert(membersIn(bits));
    }
    std::multiset<int> found;
    for (const Row& row : rowsOf(problemOf(text))) {
      int bits = 0;
      for (const std::string& atom : row.atoms) bits |= 1 << std::stoi(atom.substr(1));
      ASSERT_TRUE(first[bits] && second[bits]) << text;
      ASSERT_EQ(row.size, std::popcount(static_cast<unsigned>(membersIn(bits)))) << text;
      found.insert(membersIn(bits));
    }
    ASSERT_EQ(found, minimalAmong(possible)) << text;
  }
}

// Adds constraints to the text. Gives the sets of them that some assignment violates for less than the top.
std::set<int> addSoftConstraints(Random& random, int top, std::string& text) {
  std::vector<int> costs(kAssignments);
  std::vector<int> violated(kAssignments);
  int softCount = 0;
  for (int count = random.between(1, 8); count > 0; --count) {
    const bool soft = !random.oneIn(5);
    const int cost = random.below(6);
    if (soft) text += '[' + std::to_string(cost) + "] ";
    const std::vector<bool> truth = randomConstraint(random, text);
    for (int bits = 0; bits < kAssignments; ++bits) {
      if (truth[bits]) continue;
      violated[bits] |= soft ? 1 << softCount : -1;
      if (soft) costs[bits] += cost;
    }
    softCount += soft ? 1 : 0;
  }
  std::set<int> possible;
  for (int bits = 0; bits < kAssignments; ++bits) {
    if (violated[bits] >= 0 && costs[bits] < top) possible.insert(violated[bits]);
  }
  return possible;
}

TEST(Wbo, GivesTheCorrectionsThatCostLessThanTheTop) {
  for (int seed = 0; seed < 600; ++seed) {
    Random random(seed);
    const int top = random.oneIn(4) ? INT32_MAX : random.below(12);
    std::string text = "soft: " + (top == INT32_MAX ? "" : std::to_string(top)) + " ;\n";
    const std::set<int> possible = addSoftConstraints(random, top, text);
    std::multiset<int> found;
    for (const std::vector<int>& set : correctionsOf(text)) {
      int mask = 0;
      for (const int number : set) mask |= 1 << (number - 1);
      found.insert(mask);
    }
    ASSERT_EQ(found, minimalAmong(possible)) << text;
  }
}

TEST(Wbo, SaysWhereTheTopLimitsTheResults) {
  const std::string constraints = "[2] +1 x1 >= 1 ;\n[3] -1 x1 >= 0 ;\n";
  EXPECT_TRUE(isQuiet("soft: 6 ;\n" + constraints));
  EXPECT_TRUE(isQuiet("soft: " + std::string(50, '9') + ";\n" + constraints));
  EXPECT_TRUE(reports(readProblem("soft: 3 ;\n" + constraints), Severity::Note, "1:1", "less than 3"));
  EXPECT_EQ(correctionsOf("soft: 3 ;\n" + constraints), Sets{{1}});
  EXPECT_EQ(correctionsOf(fixed("soft: 3 ;\n" + constraints)), (Sets{{1}, {2}}));
}

TEST(Wbo, IsToldFromOpbByItsTopOrByAnyWeight) {
  for (const std::string text : {"soft:;", "soft: 9\n[2] x1 >= 1", "[2] +1 x1 >= 1;", "* c\nSOFT : 5;",
                                 "+1 a >= 1; [ 2 ] +1 a = 0;", "3*a >= 1;\nb: [2] a = 0;"}) {
    EXPECT_EQ(readProblem(text, "a.opb").format, Format::Wbo) << text;
    EXPECT_FALSE(readProblem(text).diagnostics.failed()) << text;
  }
  EXPECT_EQ(readProblem("* [2] soft:\n+1 q[2] >= 1;", "a.wbo").format, Format::Opb);
}

TEST(Wbo, NamesWhatItRefuses) {
  EXPECT_TRUE(refuses("soft: 5;\nmin: +1 x1;", "2:1", "no objective"));
  EXPECT_TRUE(refuses("[1] +1 x1 >= 1;\nsoft: 5;", "2:1", "only once"));
  EXPECT_TRUE(refuses("soft: 5;\n[-1] +1 x1 >= 1;", "2:2", "a weight"));
  EXPECT_TRUE(refuses("soft: 5;\n[1 +1 x1 >= 1;", "2:4", "\"]\""));
  EXPECT_TRUE(refuses("soft: ;\n[9223372036854775808] +1 x1 >= 1;", "2:2", "2^63-1"));
  EXPECT_TRUE(refuses("soft: 9223372036854775808;\n[9223372036854775807] +1 a >= 1;\n[9] +1 b >= 1;", "1:1",
                      "add up"));
}

}  // namespace
}  // namespace circlet::test
