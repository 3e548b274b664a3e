#include "formats/clause_text.h"
#include "support.h"

namespace circlet::test {
namespace {

const std::string kClean = "p cnf 2 4\n1 0\n-1 2 0\n-2 0\n-1 -2 0\n";
const Sets kCleanAnswer{{1}, {2}, {3, 4}};

std::string withLineEnds(std::string_view text, std::string_view lineEnd) {
  std::string result;
  for (const char c : text) result += c == '\n' ? lineEnd : std::string_view(&c, 1);
  return result;
}

std::string widened(std::string_view ascii, int width, bool bigEndian) {
  std::string result;
  for (const char c : ascii) {
    std::string unit(width, '\0');
    unit[bigEndian ? width - 1 : 0] = c;
    result += unit;
  }
  return result;
}

TEST(Decoding, TakesAnyEncodingAndLineEnd) {
  for (const char* const lineEnd : {"\r\n", "\r", "\r\r\n", "\u0085", "\u2028"}) {
    EXPECT_EQ(correctionsOf(withLineEnds("c note\n" + kClean, lineEnd)), kCleanAnswer);
    EXPECT_TRUE(refuses(withLineEnds("p cnf 1 1\n\ny", lineEnd), "3:1", "literal"));
  }
  for (const std::string& bytes :
       {"\xEF\xBB\xBF" + kClean, "\xFF\xFE" + widened(kClean, 2, false),
        "\xFE\xFF" + widened(kClean, 2, true), std::string("\xFF\xFE\0\0", 4) + widened(kClean, 4, false),
        widened(kClean, 2, false), widened(kClean, 2, true), kClean + "\x1A"}) {
    EXPECT_EQ(correctionsOf(bytes), kCleanAnswer);
  }
  EXPECT_EQ(modelsOf("gr\xF6\xDF"
                     "e & \xAC"
                     "b"),
            (AtomSets{{"größe"}}));
}

TEST(Decoding, WarnsOfAGuessAndRefusesWhatIsNotText) {
  EXPECT_TRUE(
      warns("c\nc Gr\xF6\xDF"
            "e\n" +
                kClean,
            "2:5", "Latin-1"));
  EXPECT_TRUE(warns(widened(kClean, 2, false), "1:1", "UTF-16"));
  EXPECT_TRUE(refuses("\xFF\xFE" + widened("a\nb", 2, false) + "x", "2:2", "cut short"));
  EXPECT_TRUE(refuses(kClean + std::string(1, '\0'), "6:1", "not a text file"));
}

TEST(Dimacs, ReadsFilesAsPeopleWriteThem) {
  for (const char* const text :
       {"P CNF 2 4\n1 0\n-1 2 0\n-2 0\n-1 -2 0", "p\tcnf\u00A02 4\n1\u00A00 -1\n\n2 0 -2\n0\t-1 -2 0",
        "p cnf 2 4\n+1 0\n−1 2 0\n–2 0\n‐1 -2 0\n",
        "% by hand\np cnf 2 4\n1 0 c one\n-1\nc within\n2 0 # two\n-2 0 // three\n-1 -2 0 % four\n",
        "p cnf 2 4\n1 0\n-1 2 0\n-2 0\n-1 -2 0\n%\n0\n\n"}) {
    EXPECT_EQ(correctionsOf(text), kCleanAnswer) << text;
    EXPECT_EQ(readProblem(text).diagnostics.all().size(), 0U) << text;
  }
}

TEST(Dimacs, WarnsWhereItAssumes) {
  const auto assumes = [](const std::string& text, const char* place, const char* cause) {
    EXPECT_EQ(correctionsOf(text), kCleanAnswer) << text;
    EXPECT_TRUE(warns(text, place, cause));
  };
  assumes("1 0\n-1 2 0\n-2 0\n-1 -2 0\n", "1:1", "no \"p cnf\" header");
  assumes("p cnf 2 4\n1 0\n-1 2 0\n-2 0\n-1 -2\n", "5:6", "no closing 0");
  assumes("p cnf 2 9\n1 0\n-1 2 0\n-2 0\n-1 -2 0\n", "1:1", "promises 9 clauses");
  assumes("p cnf 1 4\n1 0\n-1 2 0\n-2 0\n-1 -2 0\n", "1:1", "uses variable 2");
  assumes(kClean + "%\n2 0\n", "6:1", "was not read");
}

TEST(Dimacs, RefusesWhatIsMalformedOrCutShort) {
  EXPECT_TRUE(refuses("p cnf 2 2\n1 2 0\n-1 two 0", "3:4", "\"two\""));
  EXPECT_TRUE(refuses("p cnf 2 2\n1 2.5 0", "2:3", "expected a literal"));
  EXPECT_TRUE(refuses("p cnf 2 2\n1 - 2 0", "2:3", "expected a literal"));
  EXPECT_TRUE(refuses("p cnf 1 1\n-4294967297 0", "2:1", "above 2147483647"));
  EXPECT_TRUE(refuses("p cnf 2 3\n1 0\n-1 2", "3:5", "ends inside clause 2 of 3"));
  EXPECT_TRUE(refuses(kClean + kClean, "6:1", "two files"));
  EXPECT_TRUE(refuses("p cnf 2 1 7\n1 0", "1:11", "header"));
  EXPECT_TRUE(refuses("p qcnf 2 1\n1 0", "1:3", "unknown format"));
  EXPECT_TRUE(refuses("p cnf 2 1\n1 2 <= 1", "2:5", "p cnf+"));
  EXPECT_TRUE(refuses("p gcnf 1 1 1\n1 0", "2:1", "expected a group"));
  EXPECT_TRUE(refuses("p wcnf 1 1\n-3 1 0", "2:1", "expected a weight"));
  EXPECT_TRUE(refuses("p wcnf 1 1\n9223372036854775808 1 0", "2:1", "2^63-1"));
  EXPECT_TRUE(refuses("h 1 0\n5", "2:2", "cut short"));
  EXPECT_TRUE(refuses("p knf 2 1\nk x 1 2 0", "2:3", "bound"));
}

TEST(Dimacs, TakesEachLineAsAClauseWhereNoneHasAZero) {
  EXPECT_EQ(correctionsOf("p cnf 2 4\n1\n-1 2\nc 0\n-2\n-1 -2"), kCleanAnswer);
  EXPECT_TRUE(warns("p cnf 2 2\n1\n-1 2\n", "2:1", "each line was taken as a clause"));
  EXPECT_EQ(correctionsOf("p gcnf 2 3 2\n{0} -1 -2\n{1} 1\n{2} 2"), (Sets{{1}, {2}}));
  EXPECT_EQ(correctionsOf("h -1 -2\n0 1\n3 2"), (Sets{{1}, {2}}));
  EXPECT_EQ(correctionsOf("p cnf 1 1\n1\n-1"), (Sets{{}}));
  EXPECT_EQ(correctionsOf("p cnf 1 2\n1\n-1\n0 1"), (Sets{{}}));
}

TEST(Dimacs, ReadsAnXorLineAsOneSoftConstraint) {
  EXPECT_EQ(correctionsOf("p cnf 3 4\nx1 -2 3 0\n1 0\n2 0\n3 0"), (Sets{{1}, {2}, {3}, {4}}));
  EXPECT_EQ(correctionsOf("p cnf 3 4\nx-1 -2 3 0\n1 0\n2 0\n3 0"), (Sets{{}}));
  EXPECT_EQ(correctionsOf("p cnf 1 4\nx 1 0\nx-1 0\nx 0\nx1 1 0"), (Sets{{1, 3, 4}, {2, 3, 4}}));
  EXPECT_EQ(correctionsOf("p wcnf 2 3 9\n9 x1 2 0\n1 1 0\n1 2 0"), (Sets{{1}, {2}}));
  EXPECT_TRUE(isQuiet("p cnf 2 1\nx1 2 0\n1 0"));
  EXPECT_TRUE(refuses("p cnf 2 1\nx1 y 0", "2:4", "expected a literal"));
}

TEST(Dimacs, PassesOverTheWeightsOfModelCounters) {
  const std::string clauses = "1 0\nw 1 0.25\n-1 2 0\nw -2 1e-3 0\n-2 0\n-1 -2 0\n";
  EXPECT_EQ(correctionsOf("p cnf 2 4\n" + clauses), kCleanAnswer);
  EXPECT_EQ(correctionsOf("p wcnf 2 4\n" + clauses), kCleanAnswer);
  EXPECT_TRUE(reports(readProblem("p cnf 2 4\n" + clauses), Severity::Note, "3:1", "passed over"));
  EXPECT_TRUE(refuses("p cnf 2 1\nw 2*1 1*2 >= 2", "2:1", "p cnf+"));
}

TEST(Dimacs, ReadsWeightedSumsAndGuardedCounts) {
  EXPECT_EQ(correctionsOf("p cnf+ 3 4\nw 3*1 2*2 2*3 <= 4\n1 0\n2 0\n3 0"), (Sets{{1}, {2}, {3, 4}}));
  EXPECT_EQ(correctionsOf("p cnf+ 3 4\nw -3*1 2*-2 2*-3 >= 0\n1 0\n2 0\n3 0"), (Sets{{1}, {2}, {3, 4}}));
  EXPECT_EQ(correctionsOf("p cnf+ 2 2\nw -3*1 1*2 <= -3\n2 0"), (Sets{{1}, {2}}));
  EXPECT_EQ(correctionsOf("p cnf+ 1 1\nw 9223372036854775807*1 >= 9223372036854775808"), (Sets{{1}}));
  EXPECT_EQ(correctionsOf("p knf 3 4\ng 2 3 1 2 0\n-1 0\n-3 0\n2 0"), (Sets{{1}, {2}, {3}}));
  EXPECT_TRUE(refuses("p cnf+ 2 1\nw 2*1 2 >= 2", "2:7", "a term such as"));
  EXPECT_TRUE(refuses("p cnf+ 2 1\nw 9223372036854775807*1 1*2 >= 2", "2:25", "2^63-1"));
  EXPECT_EQ(clausesByName(readProblem("c 1 A\np knf 3 3\nx1 -2 3 0\ng 2 -1 2 3 0\n1 0")),
            "A ⊕ ¬2 ⊕ 3\n¬A ∨ 2 + 3 ≥ 2\nA\n");
}

TEST(Dimacs, KeepsTheNumbersOfOddClauses) {
  EXPECT_EQ(correctionsOf("p cnf 1 5\n1 0\n1 1 0\n1 -1 0\n-1 0\n0\n"), (Sets{{1, 2, 5}, {4, 5}}));
}

TEST(Dimacs, HasOnlyTheVariablesThatAreUsed) {
  const Problem problem = problemOf("p cnf 2000000000 2\n2000000000 0\n-2000000000 7 0\n");
  EXPECT_EQ(problem.variableCount(), 2);
  EXPECT_EQ(problem.atoms[1].name, "2000000000");
}

TEST(Dimacs, NamesVariablesFromComments) {
  EXPECT_EQ(clausesByName(readProblem(
                "c 1 Gold\nc 2 clauses follow\np knf 3 3\n-1 2 0\nk 0 1 0\nk 2 1 2 -3 0\nc 3 Red")),
            "¬Gold ∨ 2\n⊤\nGold + 2 + ¬Red ≥ 2\n");
}

std::vector<std::string> namesIn(const std::string& text) {
  std::vector<std::string> names;
  for (const Atom& atom : problemOf(text).atoms) names.push_back(atom.name);
  return names;
}

TEST(Dimacs, KeepsNamesWithSpacesButNotProse) {
  const std::string clauses = "p cnf 3 1\n1 2 3 0\n";
  EXPECT_EQ(namesIn("c 1 Roof Rack\n" + clauses), (Names{"Roof Rack", "2", "3"}));
  EXPECT_EQ(namesIn("c 1 car\nc 2 tow bar \nc 3$ air  con\n" + clauses),
            (Names{"car", "tow bar", "air  con"}));
  EXPECT_EQ(namesIn(clauses + "c 1 tow bar\nc 2 roof rack"), (Names{"tow bar", "roof rack", "3"}));
  for (const char* const prose :
       {"c 3 variables\nc 1 clauses, all soft\n", "c 2 ways to see this\n", "c 1 -2 0\nc 3 0\n",
        "c 3 MUSes: 2 of size 2\n", "c 2024 SAT Competition\n", "c 1 See Below.\n"}) {
    EXPECT_EQ(namesIn(prose + clauses), (Names{"1", "2", "3"})) << prose;
    EXPECT_TRUE(isQuiet(prose + clauses)) << prose;
  }
  EXPECT_EQ(namesIn("p cnf 2 2\nc 1 first clause\n1 0\nc 2 Second Clause\n2 0"), (Names{"1", "2"}));
  EXPECT_EQ(fixed("c 1 tow bar\nc 2 a b c\n" + clauses), "c 1 tow_bar\nc 2 a_b_c\n" + clauses);
}

TEST(Dimacs, ReadsGroupsWeightsAndCardinalities) {
  EXPECT_EQ(correctionsOf("p gcnf 2 4 9\n{9} 1 0\n{0} -1 -2 0\n{ 2 }2 0\n{9} 1 2 0\n"), (Sets{{2}, {9}}));
  EXPECT_EQ(
      correctionsOf(
          "p wcnf 2 3 9223372036854775807\n9223372036854775807 -1 -2 0\n9223372036854775806 1 0\n1 2 0"),
      (Sets{{1}, {2}}));
  EXPECT_EQ(correctionsOf("p wcnf 1 2\n100 1 0\n7 -1 0"), (Sets{{1}, {2}}));
  EXPECT_EQ(correctionsOf("3 1 0\nh -1 -2 0\n5 2 0"), (Sets{{1}, {2}}));
  EXPECT_EQ(correctionsOf("h 1 0\nh -1 0\n1 2 0"), Sets{});
  EXPECT_EQ(correctionsOf("p knf 3 3\nk 2 1 2 3 0\n-1 0\n-2 0"), (Sets{{1}, {2}, {3}}));
  EXPECT_EQ(correctionsOf("p cnf+ 2 3\n1 2 <= 0\n1 2 >= 0\n1 0"), (Sets{{1}, {3}}));
}

TEST(Detection, LetsTheExtensionOnlyBreakATie) {
  EXPECT_EQ(readProblem(kClean, "a.wcnf").format, Format::Cnf);
  EXPECT_EQ(readProblem("a | b", "a.cnf").format, Format::Theory);
  EXPECT_EQ(readProblem("3 1 0\n2 -1 0", "a.WCNF.gz").format, Format::Wcnf);
  EXPECT_EQ(readProblem("3 1 0\n2 -1 0", "a.cnf").format, Format::Cnf);
  EXPECT_EQ(readProblem("3 1 0\n-1 0", "a.wcnf").format, Format::Cnf);
  EXPECT_TRUE(warns("3 1 0\n2 -1 0", "1:1", "name the file .wcnf"));
}

TEST(Circumscriptino, ReadsBothFormats) {
  const AtomSets expected{{"p"}, {"q", "r s"}};
  EXPECT_EQ(modelsOf("p ccnf -\no 1 2 0\nC 3 0\n+ 1 1 2 0\n-3 2 0\n3 1 0\n4 5 0\nv 1 p\nv 2 q\nv 3 r s\n"),
            expected);
  EXPECT_EQ(modelsOf("p circ\nw -1\nw -2\ng 3\n-3 2 0\n3 1 0\nv 1 p\nv 2 q\nv 3 r s\nn 3\n"), expected);
  EXPECT_EQ(modelsOf("p ccnf +\no 1 2 0\n-1 -2 0\n"), (AtomSets{{"1"}, {"2"}}));
  EXPECT_EQ(modelsOf("p circ\nw 1\nw 2\n-1 -2 0\nv -1 not one\nv 1 one\nn 2"),
            (AtomSets{{"one"}, {"not one"}}));
}

TEST(Circumscriptino, PassesOverDisplayOptions) {
  EXPECT_EQ(
      modelsOf(
          "p circ\nv no ids\nv models none:no % model\nv lit sep:,\nv model end:\nw -1\n1 0\nv 1 a\nn 1"),
      (AtomSets{{"a"}}));
}

TEST(Circumscriptino, RefusesWhatItDoesNotRead) {
  EXPECT_TRUE(refuses("p circ\nq 1\nn 1", "2:1", "\"q\" lines"));
  EXPECT_TRUE(refuses("p circ\nw 1\ng 1\nn 1", "3:3", "another role"));
  EXPECT_TRUE(refuses("p ccnf\n1 0", "1:3", "p ccnf -"));
  EXPECT_TRUE(warns("p circ\n1 0", "2:4", "cut short"));
}

}  // namespace
}  // namespace circlet::test
