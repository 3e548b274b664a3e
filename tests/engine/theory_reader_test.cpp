#include "support.h"

namespace circlet::test {
namespace {

// With every atom fixed, the results are all the models.
void expectSameMeaning(const std::string& written, const std::string& meant) {
  const std::string atoms = "fix a b c d\n";
  EXPECT_EQ(modelsOf(atoms + written), modelsOf(atoms + meant)) << written;
}

std::string repeated(const std::string& text, int count) {
  std::string result;
  for (int index = 0; index < count; ++index) result += text;
  return result;
}

std::string chainOf(const std::string& sign, int count) {
  std::string text = "x0";
  for (int index = 1; index < count; ++index) text += sign + "x" + std::to_string(index);
  return text;
}

TEST(TheoryReader, BindsConnectivesInTheDocumentedOrder) {
  expectSameMeaning("~a & b ^ c | d", "(((~a) & b) ^ c) | d");
  expectSameMeaning("a | b -> c <-> d", "((a | b) -> c) <-> d");
  expectSameMeaning("a -> b -> c", "a -> (b -> c)");
  expectSameMeaning("a <- b <- c", "(a <- b) <- c");
  expectSameMeaning("a <-> b <-> c", "(a <-> b) <-> c");
  expectSameMeaning("a & b + ~c >= 1", "a & (b | ~c)");
  expectSameMeaning("a + a + b >= 2", "a");
  expectSameMeaning("a + b <= 99999999999999999999", "true");
}

TEST(TheoryReader, TakesEverySpelling) {
  expectSameMeaning("!a && -b /\\ not c and ¬d", "~a & ~b & ~c & ~d");
  expectSameMeaning("a || b \\/ c or d ∨ ⊥", "a | b | c | d");
  expectSameMeaning("(a ⊕ b xor c) ∧ ⊤", "a ^ b ^ c");
  expectSameMeaning("(a => b → c) <=> (a ← d) ↔ b", "(a -> b -> c) <-> (a <- d) <-> b");
  expectSameMeaning("a + b ≥ 1 ∧ a + b ≤ 1", "a ^ b");
  expectSameMeaning("−a –> b", "~a -> b");
}

TEST(TheoryReader, ContinuesStatementsAndSkipsComments) {
  expectSameMeaning("(a % one\n | b) & # two\n\n c; // three\nd.", "(a | b) & c & d");
}

TEST(TheoryReader, ContinuesOnALineThatBeginsWithAnOperator) {
  expectSameMeaning("a\n& b\n\n% why\n  -> c\nor d", "a & b -> c | d");
  expectSameMeaning("a\n+ b\n>= 2", "a & b");
  expectSameMeaning("a\n-b\n~c", "a & ~b & ~c");
  EXPECT_TRUE(refuses("a.\n& b", "2:1", "expected an atom"));
}

TEST(TheoryReader, KeepsAFullStopWithinAName) {
  EXPECT_EQ(modelsOf("pump.on & at(room.a) & true.ish & a1.ü."),
            (AtomSets{{"a1.ü", "at(room.a)", "pump.on", "true.ish"}}));
  EXPECT_EQ(modelsOf("a. b"), (AtomSets{{"a", "b"}}));
}

TEST(TheoryReader, PrintsAtomsWithoutSpacesAndInNaturalOrder) {
  EXPECT_EQ(modelsOf("on( a , 02 ) & on(a,10) & t(-1) & größe' & ﬂies & x10 & x9"),
            (AtomSets{{"flies", "größe'", "on(a,2)", "on(a,10)", "t(-1)", "x9", "x10"}}));
}

TEST(TheoryReader, GivesRolesByNameByPatternAndByDefault) {
  const Problem problem = problemOf("minimise ab*, p(x,*)\nvary *\nfix c\nab(1) | abc | p(x,1) | p(y,1) | c");
  std::vector<Role> roles;
  for (const Atom& atom : problem.atoms) roles.push_back(problem.roles[atom.lit.var()]);
  EXPECT_EQ(roles, (std::vector{Role::Minimize, Role::Minimize, Role::Fix, Role::Minimize, Role::Vary}));
  EXPECT_EQ(problemOf("a").roles[0], Role::Fix);
  EXPECT_EQ(problemOf("soft a").roles[0], Role::Vary);
}

TEST(TheoryReader, DoesNotReserveKeywordsOrMistakeAtomsForDimacs) {
  EXPECT_EQ(modelsOf("soft & fix(pump) & query"), (AtomSets{{"fix(pump)", "query", "soft"}}));
  EXPECT_EQ(modelsOf("c & d"), (AtomSets{{"c", "d"}}));
  EXPECT_EQ(modelsOf("p and h\nk"), (AtomSets{{"h", "k", "p"}}));
  EXPECT_EQ(modelsOf("cost(a,\n2)"), (AtomSets{{"cost(a,2)"}}));
}

TEST(TheoryReader, SaysWhereAndWhy) {
  EXPECT_TRUE(refuses("a | b)", "1:6", "closes nothing"));
  EXPECT_TRUE(refuses("a\n(b | c\nd", "2:1", "never closed"));
  EXPECT_TRUE(refuses("a &", "1:3", "expected an atom"));
  EXPECT_TRUE(refuses("größe @ b", "1:7", "not part of the language"));
  EXPECT_TRUE(refuses("a + b", "1:5", "comparison"));
  EXPECT_TRUE(refuses("a <= b", "1:6", "\"<-\""));
  EXPECT_TRUE(refuses("a -> b <- c", "1:8", "ambiguous"));
  EXPECT_TRUE(refuses("minimze a", "1:9", "keywords"));
  EXPECT_TRUE(refuses("minimize a*\nvary ab\nab", "2:6", "line 1 makes it minimised"));
  EXPECT_TRUE(refuses("minimize *\nvary *", "2:6", "already gives"));
}

TEST(TheoryReader, ReportsEveryErrorAtOnce) {
  EXPECT_EQ(messagesOf(readProblem("a | | b\nc\n(d\ne f\n)\ng"), Severity::Error).size(), 4U);
}

TEST(TheoryReader, WarnsOfLikelySlips) {
  EXPECT_TRUE(warns("minimize a z\na", "1:12", "in no formula"));
  EXPECT_TRUE(warns("minimize flies\nflies | b\nflise", "3:1", "did you mean \"flies\""));
  EXPECT_TRUE(warns("", "1:1", "no formula or clause"));
  EXPECT_TRUE(warns("a | b", "1:1", "no atom is minimised"));
  EXPECT_TRUE(warns("minimize a q*\na", "1:12", "matches no atom"));
  EXPECT_TRUE(warns("minimize a\nvary\na", "2:1", "names no atom"));
  EXPECT_EQ(messagesOf(readProblem("minimize *\nalive0 | alive1 | slot_a | slot_b | roomA | roomB"),
                       Severity::Warning),
            std::vector<std::string>{});
}

TEST(TheoryReader, OffersToRespellTheConnectivesOfOtherNotations) {
  EXPECT_TRUE(warns("minimize *\nNOT(wet)", "2:1", "is read as an atom"));
  EXPECT_EQ(modelsOf("NOT(wet) & True"), (AtomSets{{"NOT(wet)", "True"}}));
  EXPECT_EQ(fixed("minimize *\nNOT(wet) | a\nNOT( wet )"), "minimize *\n~wet | a\n~wet");
  EXPECT_EQ(fixed("minimize *\nc & Or(a, b,d)"), "minimize *\nc & (a | b | d)");
  EXPECT_EQ(fixed("minimize *\nImplies(a,b)"), "minimize *\n(a -> b)");
  EXPECT_EQ(fixed("minimize *\na | FALSE"), "minimize *\na | false");
  EXPECT_TRUE(isQuiet("minimize * True\nTrue | And(1,2) | Not"));
}

TEST(TheoryReader, OffersToMinimiseWhereNothingIs) {
  EXPECT_EQ(fixed("ab | flies"), "minimize ab\nvary *\nab | flies");
  EXPECT_EQ(fixed("% rain\na | b"), "% rain\nminimize *\na | b");
  EXPECT_EQ(fixed("vary *\nabove | b"), "minimize *\nabove | b");
  EXPECT_EQ(fixed("vary *\nforall x in 1..2: Ab(x) | ab_2"),
            "vary *\nminimize Ab(*) ab_2\nforall x in 1..2: Ab(x) | ab_2");
  EXPECT_EQ(fixed("fix ab(1)\nab(1) | ab(2)"), "fix ab(1)\nminimize *\nab(1) | ab(2)");
}

TEST(TheoryReader, SuspectsACaretWhereNothingElseSaysAnd) {
  EXPECT_EQ(fixed("minimize *\na ^ b -> c^d % ^"), "minimize *\na & b -> c&d % ^");
  EXPECT_EQ(fixed("minimize *\na ^ b -> c^d", 1), "minimize *\na xor b -> c xor d");
  EXPECT_TRUE(isQuiet("minimize *\na ^ b\nc and d"));
  EXPECT_TRUE(isQuiet("minimize *\na xor b ⊕ c"));
}

TEST(TheoryReader, EscapesControlCharactersInMessages) {
  EXPECT_TRUE(refuses("a \x1B[2J", "1:3", "\"\\u001B\""));
  EXPECT_TRUE(refuses("a \xE2\x80\xAE b", "1:3", "\"\\u202E\""));
}

TEST(TheoryReader, NestsAThousandDeepAndNoDeeper) {
  EXPECT_EQ(modelsOf(repeated("~(a & ", 1000) + "a" + repeated(")", 1000)).size(), 2U);
  EXPECT_LT(problemOf(repeated("(a + ", 1000) + "a" + repeated(" = 1)", 1000)).constraints.size(), 10'000);
  EXPECT_TRUE(refuses(repeated("(", 1001) + "a" + repeated(")", 1001), "1:1001", "1,000 deep"));
}

TEST(TheoryReader, ReadsLongChainsWithoutRecursion) {
  constexpr int kLength = 30'000;
  for (const char* const sign : {" | ", " & ", " -> ", " <- ", " ^ ", " <-> "}) {
    EXPECT_EQ(sizeOf(problemOf(chainOf(sign, kLength)).atoms), kLength);
  }
  EXPECT_EQ(modelsOf(repeated("~", 2 * kLength) + "a"), (AtomSets{{"a"}}));
  EXPECT_EQ(problemOf(chainOf(" + ", kLength) + " >= 500").constraints.size(), 1);
}

}  // namespace
}  // namespace circlet::test
