// The fine points of variables. tests/node/variables.test.js compares random theories with their expansions.
#include "support.h"

namespace circlet::test {
namespace {

// The expansion's statements, with "; " between them.
std::string groundOf(const std::string& text) {
  const Reading reading = readProblem(text, {}, {.ground = true});
  if (reading.diagnostics.failed()) return messagesOf(reading, Severity::Error)[0];
  std::string statements;
  std::istringstream lines(reading.groundText);
  for (std::string line; std::getline(lines, line);) {
    if (!line.empty() && line[0] != '%') statements += (statements.empty() ? "" : "; ") + line;
  }
  return statements;
}

TEST(Variables, LeaveEveryOlderTextItsMeaning) {
  EXPECT_EQ(groundOf("forall(x) & exists (a) & count(x,y) & sum(a) & p(X,mod,in,abs)\nlet = 1\nin | "
                     "where\nhide\nabs(1) >= 1"),
            "forall(x) & exists(a) & count(x,y) & sum(a) & p(X,mod,in,abs); (let = 1); in | where; (hide); "
            "abs(1) >= 1");
  EXPECT_EQ(
      groundOf(
          "soft 3: a\n-a + b >= 1\nminimize p(a* q p(1* forall x\np(-0,007,123456789012345678901234567890)"),
      "soft 3: a; ~a + b >= 1; minimize p(a*) q p(1*) forall x; p(0,7,123456789012345678901234567890)");
  EXPECT_TRUE(refuses("a = b", "1:5", "\"<->\""));
}

TEST(Variables, CalculateWithSixtyFourBits) {
  EXPECT_EQ(groundOf("forall i in {-7, 7}: p(i / 2, i mod 3, i mod -3, -i * 2 + 1, 2 - 3 - 4, abs(i))"),
            "p(-4,2,-1,15,-5,7); p(3,1,-2,-13,-5,7)");
  EXPECT_EQ(groundOf("let m = -9223372036854775808\np(m mod -1, m + 1)"), "p(0,-9223372036854775807)");
  for (const char* const value : {"m - 1", "-m", "abs(m)", "m / -1", "m * 2", "9223372036854775808 + m"})
    EXPECT_TRUE(refuses("let m = -9223372036854775808\np(" + std::string(value) + ")", "2:3", "overflow"))
        << value;
  EXPECT_EQ(modelsOf("9223372036854775806 * a + b >= 9223372036854775807"), (AtomSets{{"a", "b"}}));
  EXPECT_EQ(modelsOf("9223372036854775807 * a >= 9223372036854775808"), AtomSets{});
  EXPECT_TRUE(refuses("9223372036854775807 * a + b >= 1", "1:1", "overflow"));
}

TEST(Variables, BindInTheWrittenOrder) {
  EXPECT_EQ(groundOf("∀x, y ∈ {b, a, b}: p(x,y)"), "p(b,b); p(b,a); p(a,b); p(a,a)");
  EXPECT_EQ(groundOf("forall i in 1..2,\n j in i..2\n where true:\n p(i,j)"), "p(1,1); p(1,2); p(2,2)");
  EXPECT_EQ(
      groundOf("let k = c\nlet S = {d}\nvary r(3)\nsoft l(e): p(b, k, 1+1)\nquery p(a)\nexists x: q(x)"),
      "vary r(3); soft l(e): p(b,c,2); query p(a); q(3) | q(b) | q(a)");
  EXPECT_EQ(groundOf("let x = 2\n(forall x in 1..x: p(x)) & q(x)"), "(p(1) & p(2)) & q(2)");
}

TEST(Variables, RepeatStatements) {
  EXPECT_EQ(groundOf("forall i in 1..2: minimize p(i*2) q(i,*) r(i*)"),
            "minimize p(2) q(1,*) r(1*); minimize p(4) q(2,*) r(2*)");
  EXPECT_EQ(groundOf("forall i in 1..2: forall j in {a}: soft off(j,-i): i = 1 | p"),
            "soft off(a,-1): true; soft off(a,-2): p");
  EXPECT_EQ(groundOf("forall i in {-1, a}: soft i: p"), "soft -1: p; soft a: p");
  EXPECT_EQ(problemOf("a\nforall i in {}: soft a").resultKind, ResultKind::Model);
  EXPECT_EQ(modelsOf("minimize a\nhide h*\nvary v\na\nh1 | h2 | v"), (AtomSets{{"a"}, {"a", "v"}}));
}

TEST(Variables, TellValuesFromAtoms) {
  EXPECT_EQ(groundOf("forall x in {a, b}: not a = x -> p(x)"), "p(b)");
  EXPECT_EQ(groundOf("forall x in 1..3: not x < 2 & x not in {3} -> p(x)"), "p(2)");
  EXPECT_EQ(groundOf("let k = 2\nnot a + k * ~b + 3 * (c | d) != k - 1\n~count(i in 1..k: p(i)) = abs(-1)"),
            "~a + 2 * ~b + 3 * (c | d) != 1; ~(p(1) + p(2) = 1)");
  EXPECT_EQ(groundOf("sum(i in 1..2: i + 1 * a & p(i)) + sum(i in 1..2: 5 * i * i != 1) <= b + c(1)"),
            "2 * (a & p(1)) + 3 * (a & p(2)) <= 1 * b + c(1) - 10");
  EXPECT_EQ(groundOf("2 * a\n* b >= 1").substr(0, 4), "2:1:");
  for (const char* const text :
       {"2 * a + b >= 2", "1 <= count(i in 1..2: p(i))", "c | d\n2 * a >= 0", "1 <= 2 * a"})
    EXPECT_EQ(readProblem(text).format, Format::Theory) << text;
}

TEST(Variables, RemoveWhatAComparisonDecides) {
  EXPECT_EQ(groundOf("forall x in 0..1: x != 0 -> p(4/x)"), "p(4)");
  EXPECT_EQ(groundOf("forall x in 0..1: p(4/x) | x = 0"), "p(4)");
  EXPECT_EQ(groundOf("forall x in 0..2, y in 1..x where 4/x > y: p(x,y)"), "p(1,1); p(2,1)");
  EXPECT_EQ(groundOf("a | true\nb | forall x in {}: c"), "a | true; b | true");
  EXPECT_TRUE(
      refuses("forall x in 0..9, y in 1..9 where y = 4/x: p", "1:39", "division by zero, with x = 0, y = 1"));
}

TEST(Variables, TryOnlyTheMatchesOfACondition) {
  std::string edges = "let E = {(0,1)";
  for (int node = 1; node < 8000; ++node)
    edges += ", (" + std::to_string(node) + "," + std::to_string(node + 1) + ")";
  // Each would try more bindings than the limit allows.
  for (const char* const binders :
       {"i, j in 0..8000 where j = i + 1", "i, j in 0..8000 where i = j + 1",
        "i in 1..8000, j in 1..2000000000 where 3 * j - 6 * i = 0",
        "i in 1..8000, j in 1..8000 where i = j mod 8000 + 1", "i, j in 0..2000000000 where (j,i) in E",
        "(i,j) in E, (k,_) in E where k = i", "i, j, k in 0..8000 where (i,j) in E & (k,j) in E"}) {
    EXPECT_EQ(problemOf(edges + "}\nforall " + binders + ": p(i,j)").statements.size(), 8000U) << binders;
  }
}

TEST(Variables, GetATeachersErrors) {
  EXPECT_TRUE(
      refuses("forall x in {a}: p(x+1)", "1:20",
              "\"a\" is a name, and only numbers can be calculated with or put in order, with x = a"));
  EXPECT_TRUE(refuses("forall i in 1..n: p(i)", "1:16", "no line above says \"let n = …\""));
  EXPECT_TRUE(refuses("forall i in 1..2: i + n < 3", "1:23", "\"n\" is just a name"));
  EXPECT_TRUE(refuses("count(i in 1..2: p(i)) <= most", "1:27", "\"most\" is just a name"));
  EXPECT_TRUE(
      refuses("forall x in S: p(x)\nlet S = {a}", "1:13", "line 2 names it only for the lines below"));
  EXPECT_TRUE(refuses("forall x in {a}: x -> b", "1:18", "stands for a value"));
  EXPECT_TRUE(refuses("forall x in {a} where bird(x): p(x)", "1:23", "this is an atom"));
  EXPECT_TRUE(refuses("forall x in {(a,b)}: p(x)", "1:13", "a tuple of 2, and not a single value"));
  EXPECT_TRUE(refuses("forall x in {a}\n  p(x)", "1:15", "expected \":\""));
  EXPECT_TRUE(refuses("forall i in 1..2: (0 - i) * a >= 1", "1:20",
                      "a factor must be 0 or more, and this one is -1, with i = 1"));
  EXPECT_TRUE(refuses("let S = {a}\nlet S = {b}", "2:5", "line 1 already names"));
  EXPECT_TRUE(refuses("S = {a}", "1:5", "let S = {a, b}"));
  EXPECT_TRUE(refuses("minimize p(a*,2)\np(1,2)", "1:13", "ends the pattern"));
  EXPECT_EQ(
      messagesOf(readProblem("let n = 1/0\nlet S = {a,,}\nforall x in S, i in 1..n: p(x,i)"), Severity::Error)
          .size(),
      2U);
}

TEST(Variables, AreNoPredicates) {
  const std::string jobs = "let Jobs = {bake, fry}\nminimize *\n";
  const std::string text = jobs + "forall j in Jobs: j(1) -> done(j)\nbake(1)";
  EXPECT_TRUE(warns(text, "3:19", "\"j\" is a predicate of its own"));
  EXPECT_EQ(modelsOf(text), (AtomSets{{"bake(1)"}}));
  EXPECT_EQ(modelsOf(fixed(text)), (AtomSets{{"done(bake)", "holds(bake,1)"}}));
  EXPECT_EQ(fixed("minimize *\nexists (t, j) in {(a, b)}: j(t) & a(1) & b(1)\nj(2)"),
            "minimize *\nexists (t, j) in {(a, b)}: holds(j,t) & a(1) & holds(b,1)\nj(2)");
  EXPECT_TRUE(warns(jobs + "count(j in Jobs: j(1) & p(j)) = 1", "3:18", "predicate"));
  EXPECT_TRUE(warns(jobs + "let job = fry\njob(1)", "4:1", "predicate"));
  for (const char* const line : {"forall j in Jobs: j(j,1)", "(forall j in Jobs: p(j)) & j(1)",
                                 "let n = 2\nn(1)", "j(1)\nforall j in Jobs: p(j)\nj(2)"})
    EXPECT_TRUE(isQuiet(jobs + line)) << line;
}

TEST(Variables, GetTheOperatorThatACommentWasMeantAs) {
  const std::string head = "minimize *\nlet k = 3\n";
  for (const auto& [written, meant] : std::vector<std::pair<std::string, std::string>>{
           {"let n = 7 % 2", "let n = 7 mod 2"},
           {"let n = 7%2.", "let n = 7 mod 2."},
           {"let n = 8 // 2 % half", "let n = 8 / 2 % half"},
           {"let n = (k + 1) % (k - 1)", "let n = (k + 1) mod (k - 1)"},
           {"let n = abs(k) % k + 1", "let n = abs(k) mod k + 1"},
           {"let S = 1..k//2", "let S = 1..k/2"},
           {"a + b >= k // 2", "a + b >= k / 2"},
           {"a + b >= k // 2 -> a", "a + b >= k / 2 -> a"},
           {"forall i in 1..k: p((i + 1) % k)", "forall i in 1..k: p((i + 1) mod k)"},
           {"forall i in 1..k where i % 2 = 0: p(i)", "forall i in 1..k where i mod 2 = 0: p(i)"},
           {"forall i in 1..k: a + b >= k % i", "forall i in 1..k: a + b >= k mod i"}}) {
    EXPECT_EQ(fixed(head + written), head + meant);
    EXPECT_TRUE(isQuiet(head + meant + "\na")) << meant;
  }
  EXPECT_TRUE(warns(head + "forall i in 1..k // 2: p(i)", "3:18", "write \"/\""));
  EXPECT_EQ(modelsOf("minimize *\nlet n = 7 % 2\np(n)"), (AtomSets{{"p(7)"}}));
  for (const char* const line : {"let n = 8 % 8 queens",
                                 "let n = 8 % 8-queens",
                                 "let n = 8 % queens",
                                 "let n = 8 % n",
                                 "let n = 8 % 8x8",
                                 "let n = 8 % 4, 8 or 12",
                                 "let n = 8 % 2 = small",
                                 "let n = 8     % 12",
                                 "let n = 8 # 2",
                                 "let n = 8 %% 2",
                                 "let n = 8 % k is less",
                                 "let n = 8 %",
                                 "p(1) % 2",
                                 "(a | b) // 2",
                                 "(a + b >= 1) % 2",
                                 "a + b >= 1 % (3)",
                                 "a + b >= 2 % 2 or more",
                                 "a + b >= 1 % 1",
                                 "a + b >= 2 % 2: both",
                                 "let n = 8\n% 2",
                                 "let n = 8. % 2"})
    EXPECT_TRUE(isQuiet(head + line + "\na")) << line;
}

TEST(Variables, GetFixesForWhatWasProbablyMeant) {
  EXPECT_EQ(fixed("let Birds = {a}\nforall x in bird: p(x)"), "let Birds = {a}\nforall x in Birds: p(x)");
  EXPECT_EQ(fixed("let N = 2\nforall x in 1..n: p(x)"), "let N = 2\nforall x in 1..N: p(x)");
  for (const char* const text : {"foral x: p(x)", "for all x: p(x)", "Forall x: p(x)", "forall x p(x)"})
    EXPECT_EQ(fixed(text), "forall x: p(x)") << text;
  EXPECT_EQ(fixed("a AND b"), "a and b");
  EXPECT_EQ(fixed("minimize *\non(a,b)\non(X,Y) -> ~on(Y,X)"),
            "minimize *\non(a,b)\nforall X, Y: on(X,Y) -> ~on(Y,X)");
  EXPECT_EQ(fixed("minimize *\nforall x: p(x)\np(x) -> q(x)"),
            "minimize *\nforall x: p(x)\nforall x: p(x) -> q(x)");
}

TEST(Variables, GetWarningsWhereALineSaysLessThanItSeems) {
  EXPECT_TRUE(warns("minimize *\nforall x, y in 1..2: p(x)", "2:11", "\"y\" is never used"));
  EXPECT_TRUE(warns("minimize *\na\nforall x in 3..1: p(x)", "3:13", "this set is empty"));
  EXPECT_TRUE(warns("minimize *\na\nforall x: p(x)", "3:8", "no atom names an individual"));
  EXPECT_TRUE(warns("minimize *\na\nforall x in 1..2 where x > 2: p(x)", "3:24", "no binding meets"));
  EXPECT_TRUE(warns("minimize *\np(n)\nlet n = 2", "2:3", "only for the lines below"));
  EXPECT_TRUE(
      isQuiet("minimize *\nlet S = {(A,1)}\nbird(Tweety)\nbird(Tweety) -> p(A)\nforall (x,n) in S, i in "
              "1..2, j in i+1..2: p(x,j)"));
}

TEST(Variables, AreNotSuggestedForWhatIsMeantAsAnIndividual) {
  for (const std::string text : {
           "~ab(X1) -> (x1 <-> a ^ b)",
           "~ab(X1) -> (s <-> a ^ b)\n~ab(A1) -> (c <-> a & b)\n~ab(inv)",
           "~ab(X) -> (s <-> a ^ b)\n~ab(inv) -> (c <-> ~s)",
           "~ab(X1) & on(X1) -> (x1 <-> a ^ b)\non(lamp)",
           "vary ab(X1)\n~ab(X1) -> (out(X1) <-> a)\nout(inv)",
           "~ab(X1) -> (out(X1) <-> a)\nout(X1) <-> in(inv)\nout(inv)",
           "~ab(X2) -> (out(X2) <-> a)\nout(X1)",
           "~ab(X1) -> (out(X1) <-> in(1,X1) ^ in(2,X1))",
           "~ab(X) -> (out(X) <-> a)\nout(X) <-> in(A)",
           "forall t in 1..2: ~ab(O1) -> (out(t) <-> in(t))",
           "on(A,B) & on(B,table)\non(A,B) -> ~clear(B)",
           "gate(A) & gate(X)",
           "forall x: bird(x) -> flies(x)\nbird(tweety)\nquery flies(Opus)",
           "bird(X) -> flies(X)",
       }) {
    const Reading reading = readProblem("minimize *\n" + text);
    EXPECT_FALSE(reading.diagnostics.failed()) << text;
    for (const std::string& warning : messagesOf(reading, Severity::Warning))
      EXPECT_EQ(warning.find("is one individual here"), std::string::npos) << text;
  }
}

TEST(Variables, AreSuggestedForARuleBesideFacts) {
  const auto offers = [](const std::string& facts, const std::string& head, const std::string& line) {
    EXPECT_EQ(fixed("minimize *\n" + facts + '\n' + line), "minimize *\n" + facts + '\n' + head + line);
  };
  offers("bird(tweety)", "forall X: ", "bird(X) -> flies(X)");
  offers("penguin(Tweety)", "forall X: ", "bird(X) -> flies(X)");
  offers("bird(tweety)", "forall X: ", "likes(X,seeds)");
  offers("bird(tweety)", "forall X: ", "query bird(X)");
  offers("edge(1,2)", "forall X1, X2: ", "edge(X1,X2) -> path(X1,X2)");
  offers("edge(A1,B1)", "forall X1, X2: ", "edge(X1,X2) -> path(X1,X2)");
  offers("on(A,B)", "forall X, Y: ", "on(X,Y) -> above(X,Y)");
  offers("person(ann)", "forall Who, What: ", "person(Who) & likes(Who,What) -> happy(Who)");
}

TEST(Variables, RefuseTooLargeAnExpansionAtItsLine) {
  EXPECT_TRUE(refuses("a\nforall x in 1..2000000000: a | b | c | d | e | f | g | h", "2:1",
                      "10,000,000 atom occurrences"));
  std::string nested;
  for (int depth = 0; depth < 101; ++depth) nested += "exists x in 1..1: ";
  EXPECT_TRUE(refuses(nested + "a", "1:1792", "100 deep"));
}

TEST(Variables, ALongNameIsNotCutWithinALetter) {
  const std::string name = "iöööööööööööööööööööööööö";
  EXPECT_TRUE(refuses("p(2 * " + name + ")", "1:7", "\"let … = …\""));
  EXPECT_TRUE(refuses("forall x in " + name + ": p(x)", "1:13", "\"let … = {a, b}\""));
}

TEST(Variables, ALecturesNotationIsMetHalfway) {
  const std::string rule = "forall x: Bird(x) & ~Ab(x) -> Flies(x)\nBird(Tweety)\n";
  EXPECT_EQ(fixed(rule + "minimize Ab"), rule + "minimize Ab(*)");
  EXPECT_EQ(fixed(rule + "minimize ab"), rule + "minimize Ab(*)");
  EXPECT_EQ(fixed(rule + "minimize ab(*)"), rule + "minimize Ab(*)");
  EXPECT_TRUE(warns("minimize Ab*\n" + rule + "query Flies", "4:7", "say of whom"));
  EXPECT_EQ(fixed(rule + "forall x: Flies(x)?"), rule + "forall x: query Flies(x)");
  EXPECT_TRUE(refuses("forall i, j in 1..2 where i < j & |i-j| = 1: p(i,j)", "1:35", "abs(x - y)"));
}

}  // namespace
}  // namespace circlet::test
