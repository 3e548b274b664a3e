#include "formats/editing/hardening.h"

#include "editing_support.h"
#include "formats/editing/commenting.h"

namespace circlet::test {
namespace {

std::string hardenedAs(Format format, const std::string& text, const std::vector<int>& numbers) {
  return editedOrRefused(
      text, [&](const Draft& draft) { return withHardClauses(draft.reading(), numbers, format); });
}

std::string commented(const std::string& text, const std::string& comment) {
  return editedOrRefused(text, [&](const Draft& draft) { return withComment(draft.reading(), comment); });
}

TEST(Hardening, KeepsNamesAndComments) {
  const std::string cnf = "c 1 Gold\np cnf 3 4\n1 0 -1\n# within\n2 0\n-2 0 c after\n-1 -2 0\n%\n0\n";
  EXPECT_EQ(hardenedAs(Format::Gcnf, cnf, {1}),
            "c 1 Gold\np gcnf 3 4 4\n{0} 1 0\nc # within\n{2} -1 2 0\n{3} -2 0\nc after\n{4} -1 -2 0\n"
            "c skipped: %\nc skipped: 0\n");
  EXPECT_TRUE(hardenedAs(Format::Wcnf, cnf, {1}).starts_with("c 1 Gold\np wcnf 3 4 4\n4 1 0\n"));
}

TEST(Hardening, KeepsWeightsAndGroups) {
  EXPECT_EQ(hardenedAs(Format::Wcnf, "p wcnf 2 3 9\n9 2 0\n5 1 0\n7.5 -1 0", {1}),
            "p wcnf 2 3 8\n8 2 0\n8 1 0\n7.5 -1 0\n");
  EXPECT_EQ(hardenedAs(Format::Wcnf, "h 2 0\n5 1 0\n7 -1", {1}), "h 2 0\nh 1 0\n7 -1 0\n");
  EXPECT_EQ(hardenedAs(Format::Wcnf, "p wcnf 1 2\n1 1 0\n9223372036854775807 -1 0", {1}),
            "h 1 0\n9223372036854775807 -1 0\n");
  const std::string groups = "p gcnf 2 3 2\n{1} 2 0\n{2} -1 0\n{1} 1 0";
  EXPECT_EQ(hardenedAs(Format::Gcnf, groups, {1}), "p gcnf 2 3 2\n{0} 2 0\n{2} -1 0\n{0} 1 0\n");
  EXPECT_TRUE(hardenedAs(Format::Wcnf, groups, {2}).starts_with("refused: WCNF has no groups"));
}

TEST(Hardening, RefusesAllButPlainClauses) {
  for (const std::string text :
       {"p knf 2 1\nk 2 1 2 0\n", "p cnf+ 2 1\n1 2 >= 2\n", "p cnf 2 1\nx1 2 0\n", "soft a"})
    EXPECT_TRUE(hardenedAs(Format::Gcnf, text, {1}).ends_with("hold only plain ones.")) << text;
}

TEST(Hardening, GivesTheResultsOfHardMarksInRandomFiles) {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    std::string text = "p cnf 3 7\n";
    std::vector<int> hard;
    for (int number = 1; number <= 7; ++number) {
      for (int size = random.between(1, 2); size > 0; --size)
        text += (random.oneIn(2) ? "-" : "") + std::to_string(random.between(1, 3)) +
                (random.oneIn(5) ? "\nc why\n" : " ");
      text += random.oneIn(3) ? "0 " : "0\n";
      if (random.oneIn(4)) hard.push_back(number);
    }
    Sets expected = correctionsOf(text);
    std::erase_if(expected, [&](const std::vector<int>& set) {
      return std::find_first_of(set.begin(), set.end(), hard.begin(), hard.end()) != set.end();
    });
    EXPECT_EQ(correctionsOf(hardenedAs(Format::Gcnf, text, hard)), expected) << text;
    EXPECT_EQ(correctionsOf(hardenedAs(Format::Wcnf, text, hard)).size(), expected.size()) << text;
  }
}

TEST(Commenting, WritesEachFormatsOwnComment) {
  EXPECT_EQ(commented("soft a", "Note."), "% Note.\nsoft a");
  EXPECT_EQ(commented("p cnf 1 1\n1 0\n", "Note."), "c Note.\np cnf 1 1\n1 0\n");
  EXPECT_EQ(commented("p cnf 1 1\n1 0\n", "1 note"), "c # 1 note\np cnf 1 1\n1 0\n");
  EXPECT_EQ(commented("* #variable= 1 #constraint= 1\n+1 x1 >= 1 ;\n", "Note."),
            "* #variable= 1 #constraint= 1\n* Note.\n+1 x1 >= 1 ;\n");
  EXPECT_TRUE(commented("soft a", "Note.\n~a").starts_with("refused: "));
}

}  // namespace
}  // namespace circlet::test
