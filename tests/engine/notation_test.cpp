// The notation of textbooks means what the plain notation does.
#include <sstream>

#include "formats/editing/removal.h"
#include "formats/editing/renaming.h"
#include "formats/editing/role_change.h"
#include "support.h"

namespace circlet::test {
namespace {

std::string expansionOf(const std::string& text) {
  const Reading reading = readProblem(text, {}, {.ground = true});
  EXPECT_EQ(messagesOf(reading, Severity::Error), std::vector<std::string>()) << text;
  std::string lines;
  std::istringstream ground(reading.groundText);
  for (std::string line; std::getline(ground, line);) {
    if (!line.empty() && line[0] != '%') lines += (lines.empty() ? "" : "; ") + line;
  }
  return lines;
}

TEST(Notation, TakesTheSignsOfBooksAndOfLatex) {
  EXPECT_EQ(expansionOf("a ⊃ b. a ≡ ∼b; a ⊻ b"), "a -> b; a <-> ~b; a ^ b");
  EXPECT_EQ(expansionOf(R"($\neg a \land \left(b \lor \top\right) \to c \quad \leftrightarrow \bot$)"),
            "~a & (b | true) -> c <-> false");
  EXPECT_EQ(expansionOf(R"(\forall x \in \{1,2\}\, (x \neq 1 \Rightarrow p(x)))"), "p(2)");
  EXPECT_EQ(expansionOf(R"(a /\b \/ c)"), "a & b | c");
  EXPECT_EQ(fixed(R"(a \wegde b)"), R"(a \wedge b)");
  EXPECT_TRUE(refuses("a ➔ b", "1:3", "did you mean \"->\""));
}

TEST(Notation, EndsAQuantifierWhereItsMarkSays) {
  const std::string two = "\nr(a). r(b)";
  const auto first = [&](const std::string& line) {
    const std::string ground = expansionOf(line + two);
    return ground.substr(0, ground.find("; r(a)"));
  };
  EXPECT_EQ(first("∀x (p(x)) → q"), "p(a) & p(b) -> q");
  EXPECT_EQ(first("~∃x[p(x) ∧ [q ∨ s]] ∨ q"), "~(p(a) & (q | s) | p(b) & (q | s)) | q");
  for (const char* line : {"∀x. p(x) → q", "∀x.p(x) → q", "∀x[p(x) → q]", "(∀x)(p(x) → q)",
                           "forall x (p(x) → q)", "∀x.\np(x) → q"})
    EXPECT_EQ(first(line), "p(a) -> q; p(b) -> q") << line;
  EXPECT_EQ(first("∀x∃y (p(x,y) ∧ x ≠ y) ∨ q"), "p(a,b) & p(b,a) | q");
  EXPECT_EQ(first("∀x∀y: soft x = y | p(x,y)"), "soft true; soft p(a,b); soft p(b,a); soft true");
  EXPECT_EQ(first("let n = 2. let S = 1..n. ∀x∈S.p(x). ∀x∈1..n (q(x))"), "p(1); p(2); q(1); q(2)");
  EXPECT_EQ(first("∀x where x ≠ a (p(x))"), "p(b)");
  EXPECT_EQ(first("forall x.y in {1}: p(x.y)"), "p(1)");
  EXPECT_EQ(fixed("forall x ~p(x) -> q", 0), "forall x: ~p(x) -> q");
  EXPECT_EQ(fixed("forall x ~p(x) -> q", 1), "forall x (~p(x)) -> q");
  EXPECT_TRUE(refuses("∀x[p(x))", "1:8", "\"]\""));
}

TEST(Notation, HasTermsAsValues) {
  EXPECT_EQ(expansionOf("holds(on(a, b), 0). forall x: p(x)"), "holds(on(a,b),0); p(a); p(b); p(0)");
  EXPECT_EQ(expansionOf("let F = {on(a,b), s(1+1)}\nforall f in F where f != on(a,b): h(g(f))"),
            "h(g(s(2)))");
  EXPECT_EQ(expansionOf("forall i in 1..2, f in {s(1), t}: f = s(i) -> p(i)"), "p(1)");
  EXPECT_EQ(expansionOf("forall i in 1..9: s(i) in {s(2), s(7)} -> p(i)"), "p(2); p(7)");
  EXPECT_EQ(expansionOf("forall i in 1..9 where s(i) in {s(2), s(7)}: p(i)"), "p(2); p(7)");
  // With a number on the other side, it is an atom that is counted.
  EXPECT_EQ(modelsOf("forall i in {1}: i = s(a)"), (AtomSets{{"s(a)"}}));
  EXPECT_TRUE(refuses("forall f in {s(1)}: p(f + 1)", "1:23", "only numbers"));
  EXPECT_TRUE(refuses("let Needs(bake) = {oven}", "1:10", "pairs"));
}

TEST(Notation, CombinesSetsFromLeftToRight) {
  const std::string sets = "let A = {4, 1, 2}. let B = 2..5\n";
  EXPECT_EQ(expansionOf(sets + "forall i in A ∪ B ∖ {2}: p(i)"), "p(4); p(1); p(3); p(5)");
  EXPECT_EQ(expansionOf(sets + "forall i in B inter (A minus {2}): p(i)"), "p(4)");
  EXPECT_EQ(expansionOf("forall (x,y) in {} union {(a,1)} minus {}: p(x,y)"), "p(a,1)");
  EXPECT_TRUE(refuses("let S = {1} union {(1,2)}", "1:19", "a tuple of 2"));
  EXPECT_TRUE(refuses("let S = 1..9000000000 union {1}", "1:9", "1,000,000"));
}

TEST(Notation, SelectsAtomsByArityAndByArgument) {
  const auto minimised = [](const std::string& patterns) {
    const Problem problem =
        problemOf("p | p(1) | p(1,0) | p(f(1,0),0) | p(2,1) | pq(1,0) | p(1,0,0)\nminimize " + patterns);
    std::string names;
    for (const Atom& atom : problem.atoms)
      names += problem.roles[atom.lit.var()] == Role::Minimize ? atom.name : "";
    return names;
  };
  EXPECT_EQ(minimised("p/0 p/1"), "pp(1)");
  EXPECT_EQ(minimised("p/2"), "p(1,0)p(2,1)p(f(1,0),0)");
  EXPECT_EQ(minimised("p(*,0)"), "p(1,0)p(f(1,0),0)");
  EXPECT_EQ(minimised("p(*,0,*)"), "p(1,0,0)");
  EXPECT_EQ(minimised("p(f(*,0),0)"), "p(f(1,0),0)");
  EXPECT_EQ(minimised("p(2,*, p(1)"), "p(1)p(2,1)");
}

TEST(Notation, MakesALevelForEachBinding) {
  const std::string theory = "minimize *\nab(x,1) | ab(x,2) | c | d\n";
  EXPECT_EQ(expansionOf(theory + "priority c > (t in 1..3: ab(*,t)) > d"),
            "minimize *; ab(x,1) | ab(x,2) | c | d; priority c > ab(*,1) > ab(*,2) > ab(*,3) > d");
  EXPECT_TRUE(isQuiet(theory + "priority (t in 1..3: ab(*,t)) > c"));
  EXPECT_EQ(problemOf(theory + "priority t in {}: ab(*,t)").levelCount, 0);
  EXPECT_EQ(fixed(theory + "forall t in 1..2: priority ab(*,t)"), theory + "priority t in 1..2: ab(*,t)");
}

TEST(Notation, AsksAsPrologDoes) {
  EXPECT_EQ(expansionOf("p(a,b). ?- p(X, X) & exists Y: p(X,Y)"),
            "p(a,b); query p(a,a) & (p(a,a) | p(a,b)); query p(b,b) & (p(b,a) | p(b,b))");
  EXPECT_TRUE(warns("minimize p*\np(Opus)\n?- p(Opus)", "3:6", "write \"query\""));
  EXPECT_TRUE(reports(readProblem("minimize p\np. tweety ≠ chilly"), Severity::Note, "2:4", "different"));
  EXPECT_TRUE(warns("minimize *\nr <- not p", "2:6", "as failure"));
}

TEST(Notation, SurvivesEditing) {
  const auto renamedIn = [](const std::string& text, Position place, const std::string& name) {
    const Reading reading = readProblem(text, {}, {.describeInstances = true});
    return renamed(Draft(reading, {}, {}), place, name).text();
  };
  EXPECT_EQ(
      renamedIn("minimize ab/2. forall t in 1..2: ab(x,t) | q\npriority t in 1..2: ab(*,t)", {1, 35}, "odd"),
      "minimize odd/2. forall t in 1..2: odd(x,t) | q\npriority t in 1..2: odd(*,t)");
  const Reading reading = readProblem("minimize a b. a | b. soft c. soft d");
  EXPECT_EQ(withRole(Draft(reading, {}, {}), {{false, true, false, false}, Role::Fix}).text(),
            "minimize a. a | b. soft c. soft d\nfix b\n");
  EXPECT_EQ(withoutStatements(reading, {false, true, false}, {}).text, "minimize a b. a | b. soft d");
}

}  // namespace
}  // namespace circlet::test
