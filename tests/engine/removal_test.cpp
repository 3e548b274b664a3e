#include "formats/editing/removal.h"

#include "support.h"

namespace circlet::test {
namespace {

std::string repaired(const std::string& text, const std::set<int>& dropped, const ReadOptions& options = {}) {
  const Reading reading = readProblem(text, {}, options);
  EXPECT_FALSE(reading.diagnostics.failed());
  std::vector<bool> removed;
  for (const Statement& statement : reading.problem.statements)
    removed.push_back(statement.kind == Statement::Kind::Soft && dropped.contains(statement.number));
  std::string result = withoutStatements(reading, removed, {}, options).text;
  const Reading again = readProblem(result);
  EXPECT_EQ(messagesOf(again, Severity::Error), std::vector<std::string>()) << result;
  EXPECT_EQ(again.format, reading.format) << result;
  EXPECT_EQ(sizeOf(again.problem.statements) - (result.find("individuals(") == std::string::npos ? 0 : 1),
            std::count(removed.begin(), removed.end(), false))
      << result;
  return result;
}

TEST(Removal, KeepsTheCommentsOfDimacsAndCorrectsItsHeader) {
  EXPECT_EQ(repaired("c 1 rain\np cnf 2 3\n1 0\n  -1 2 0\n-2 0", {2}), "c 1 rain\np cnf 2 2\n1 0\n-2 0");
  EXPECT_EQ(repaired("p cnf 1 9\n1 0 2 0 3 0\n4 0 5 0\n", {2, 4, 5}), "p cnf 5 2\n1 0 3 0\n");
  EXPECT_EQ(repaired("p cnf\n1\nc within\n2 0 c after\n3 0\n", {1}), "p cnf 3 1\nc within\nc after\n3 0\n");
  EXPECT_EQ(repaired("p cnf 2 2\n1 0 % why\n2 0\n%\n0\n", {1}), "p cnf 2 1\nc  % why\n2 0\n%\n0\n");
  EXPECT_EQ(repaired("p gcnf 2 4 2\n{1} 1 0\n{0} 2 0\n{1} -2 0\n{2} -1 0\n", {1}),
            "p gcnf 2 2 2\n{0} 2 0\n{2} -1 0\n");
  EXPECT_EQ(repaired("p wcnf 1 3 9\n9 1 0\n2 -1 0\n3 1 0\n", {1}), "p wcnf 1 2 9\n9 1 0\n3 1 0\n");
  EXPECT_EQ(repaired("h 1 0\n2 -1 0\n", {1}), "h 1 0\n");
  EXPECT_EQ(repaired("p cnf 1 2\n1\n-1\nw 1 0.5\n", {2}), "p cnf 1 1\n1 0\nw 1 0.5\n");
}

TEST(Removal, AddsAHeaderWhereTheFormatCouldNoLongerBeTold) {
  EXPECT_EQ(repaired("0.5 1 0\n2 -1 0\n", {1}), "p wcnf 1 1\n2 -1 0\n");
  EXPECT_EQ(repaired("+1 x1 >= 1 ;\nx1 <= 0 ;\n", {1}), "* #variable= 1 #constraint= 1\nx1 <= 0 ;\n");
}

TEST(Removal, CorrectsTheCountsOfOpb) {
  EXPECT_EQ(
      repaired(
          "* #variable= 2 #constraint= 3 #equal= 2\n+1 x1 = 1 ;\n+1 x1\n* note\n+1 x2 = 0 ;\n+1 x2 >= 0 ;\n",
          {2}),
      "* #variable= 2 #constraint= 2 #equal= 1\n+1 x1 = 1 ;\n* note\n+1 x2 >= 0 ;\n");
}

TEST(Removal, CountsProductsAndClosesStatementsInOpb) {
  EXPECT_EQ(repaired("* #variable= 2 #constraint= 3 #product= 2 sizeproduct= 5\n1 x1 x2 == 1\n1 x1 x2 x7 > "
                     "0\n1 x2 x1 < 1",
                     {2}),
            "* #variable= 7 #constraint= 2 #product= 1 sizeproduct= 2\n1 x1 x2 == 1 ;\n1 x2 x1 < 1 ;");
}

TEST(Removal, KeepsWboWhatItIs) {
  const std::string constraints = "[2] +1 x1 >= 1 ;\n[3] -1 x1 >= 0 ; * why\n[4] +1 x2 >= 1 ;\n";
  EXPECT_EQ(
      repaired("* #constraint= 3 #soft= 3 #mincost= 2 #maxcost= 4 #sumcost= 9\nsoft: 10 ;\n" + constraints,
               {1, 3}),
      "* #constraint= 1 #soft= 1 #mincost= 3 #maxcost= 3 #sumcost= 3\nsoft: 10 ;\n[3] -1 x1 >= 0 ; * why\n");
  EXPECT_TRUE(repaired("soft: 5 ;\n" + constraints, {1}).starts_with("soft: 3 ;\n[3]"));
  EXPECT_EQ(repaired("* c\n[2] +1 a >= 1 ;\n+1 a = 0 ;\n", {1}), "* c\nsoft: ;\n+1 a = 0 ;\n");
}

TEST(Removal, LeavesOutInstancesByACondition) {
  EXPECT_EQ(repaired("forall x in {a, b}: soft p(x)", {2}), "forall x in {a, b} where x != b: soft p(x)");
  EXPECT_EQ(repaired("forall x in 1..9: soft p(x)", {1, 2, 3, 5, 6, 7, 8}),
            "forall x in 1..9 where x in {4, 9}: soft p(x)");
  EXPECT_EQ(repaired("forall x, y in 1..2 where (x = 1) | x = y: soft p(x,y)", {2}),
            "forall x, y in 1..2 where ((x = 1) | x = y) & (x, y) not in {(1, 2)}: soft p(x,y)");
  EXPECT_EQ(repaired("forall (x, _) in {(1,2), (1,3)}: soft p(x)", {2}),
            "forall (x, v1) in {(1,2), (1,3)} where (x, v1) not in {(1, 3)}: soft p(x)");
  EXPECT_EQ(repaired("forall x in 1..2: forall x in 1..x: soft p(x)", {2}),
            "forall x1 in 1..2: forall x in 1..x1 where (x1, x) not in {(2, 1)}: soft p(x)");
  EXPECT_EQ(repaired("forall p in {p, q}: soft on(p)", {1}),
            "let Instances1 = {p}\nforall p in {p, q} where p not in Instances1: soft on(p)");
  EXPECT_EQ(repaired("let n = 2\nforall i in 1..n: soft p(i)", {3}, {.lets = {{"n", 3}}}),
            "let n = 3\nforall i in 1..n where i != 3: soft p(i)");
}

TEST(Removal, KeepsWhatTheRestOfATheoryMeans) {
  EXPECT_EQ(repaired("é | b\nsoft ¬é  % a wish", {1}),
            "é | b\n% a wish\nvary *  % as they did while the theory had soft formulas\n");
  EXPECT_EQ(repaired("soft a: p\nsoft b: q\nsoft c: r\nsoft c: s\npriority a > b, c > *\n", {2, 3}),
            "soft a: p\nsoft c: s\npriority a > c > *\n");
  EXPECT_EQ(repaired("soft a(1): p\nsoft q\npriority a* > *\n", {1}), "soft q\n");
  EXPECT_EQ(repaired("minimize i*\nsoft bird(opus)\nforall x: soft ill(x)\n", {1}),
            "minimize i*\nforall x: soft ill(x)\nhide __individuals(opus)  % only removed lines named "
            "these\n__individuals(opus)\n");
}

}  // namespace
}  // namespace circlet::test
