#include "formats/editing/renaming.h"

#include <map>

#include "editing_support.h"
#include "formats/editing/atom_renaming.h"
#include "formats/editing/role_move.h"

namespace circlet::test {
namespace {

std::string renamedAt(const std::string& text, Position place, const std::string& name,
                      const ReadOptions& options = {}) {
  return editedOrRefused(
      text, [&](const Draft& draft) { return renamed(draft, place, name).result(); }, options);
}

std::string theoryWithNames(const std::string& x, const std::string& set, const std::string& p) {
  return "let " + set + " = {a, b}\nminimize " + p + "*\nforall " + x + ", y in " + set + ": " + p + "(" + x +
         ",y) | q(a)\nforall x in {}: " + p + "(x,x)\nsoft p(1): " + p + "(a,a)";
}

TEST(Renaming, TellsVariablesSetsPredicatesAndLabelsApart) {
  const std::string text = theoryWithNames("x", "S", "p");
  EXPECT_EQ(renamedAt(text, {3, 8}, "who"), theoryWithNames("who", "S", "p"));
  EXPECT_EQ(renamedAt(text, {1, 5}, "People"), theoryWithNames("x", "People", "p"));
  EXPECT_EQ(renamedAt(text, {5, 12}, "likes"), theoryWithNames("x", "S", "likes"));
  EXPECT_EQ(renamedAt("a | b\nforall x in {}: a", {1, 1}, "c( 1 )"), "c(1) | b\nforall x in {}: c(1)");
  EXPECT_EQ(renamedAt("let n = 1\np(n)", {1, 5}, "m", {.lets = {{"n", 2}}}), "let m = 1\np(m)");
}

TEST(Renaming, SaysWhyItCannot) {
  const std::string text = theoryWithNames("x", "S", "p");
  EXPECT_EQ(renamedAt(text, {3, 8}, "a"),
            "refused: a already means something here, so the theory would change.");
  EXPECT_EQ(renamedAt(text, {5, 12}, "q"), "refused: There already is a predicate q.");
  EXPECT_EQ(renamedAt(text, {3, 8}, "f(1)"), "refused: \"f(1)\" is not a name.");
  EXPECT_EQ(renamedAt("a | b", {1, 1}, "b"), "refused: There already is an atom b.");
  for (const std::string name : {"", "c | d", "true", "c d", "c % why", "c\n", "p(1+1)"})
    EXPECT_TRUE(renamedAt("a | b", {1, 1}, name).ends_with("is not an atom.")) << name;
  EXPECT_EQ(renamedAt("a |", {1, 1}, "b"), "refused: Renaming needs a text without errors.");
  EXPECT_TRUE(renamedAt(text, {2, 2}, "b").starts_with("refused: Only an atom"));
  EXPECT_TRUE(
      renamedAt(text, {5, 12}, "r", {.largestExpansion = 1}).starts_with("refused: The atoms of so large"));
  EXPECT_EQ(renamedAt("p(a) | r\nforall x: q(x)", {1, 1}, "p(b)"),
            "refused: With that name, the theory would have other atoms.");
}

TEST(Renaming, KeepsRolesWeightsAndLevels) {
  EXPECT_EQ(renamedAt("ab1 | ab2\nminimize [3] ab*\npriority ab1 > ab2", {1, 1}, "odd"),
            "odd | ab2\nminimize [3] ab* odd\npriority odd > ab2");
  EXPECT_EQ(renamedAt("a1 | a2 | b1\nminimize *\npriority b* > a*", {1, 1}, "b2"),
            "b2 | a2 | b1\nminimize *\npriority b1 > a* b2");
  EXPECT_EQ(renamedAt("let n = 2\nforall i in 1..n: p(i,1) | q\nminimize [n] p* q\npriority p(n,*) > p(1,1)",
                      {2, 19}, "bad"),
            "let n = 2\nforall i in 1..n: bad(i,1) | q\nminimize [n] bad* q\npriority bad(n,*) > bad(1,1)");
}

// Each atom's role, weight and level, by its name after the renaming.
std::map<std::string, std::tuple<Role, Weight, int>> standingsAfter(const Problem& problem,
                                                                    const AtomRenaming& renaming) {
  std::map<std::string, std::tuple<Role, Weight, int>> standings;
  for (int atom = 0; atom < sizeOf(problem.atoms); ++atom) {
    const auto [role, weight] = standingOf(problem, atom);
    standings[renaming.nameAfter(problem.atoms[atom].name)] = {
        role, weight, problem.ofAtoms.levelOf(problem.atoms[atom].lit.var())};
  }
  return standings;
}

TEST(Renaming, ChangesNothingElseInRandomTheories) {
  int made = 0;
  int refused = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    const Reading before = readProblem(theoryToEdit(random));
    if (before.diagnostics.failed()) continue;
    SCOPED_TRACE(before.texts[0]);
    const std::vector<Outline::Occurrence>& occurrences = before.outline.occurrences;
    const Position place = occurrences[random.below(sizeOf(occurrences))].span.begin;
    const Renamable old = renamableAt(before, place);
    const AtomRenaming renaming{old.name, std::vector{"ab3", "z", "pq2", "q2"}[random.below(4)],
                                old.kind == Renamable::Kind::Predicate};
    try {
      const EditedText edited = renamed(Draft(before, {}, {}), place, renaming.to).result();
      SCOPED_TRACE(edited.text);
      const Problem after = problemOf(checkedText(before.texts[0], edited));
      EXPECT_EQ(clausesOf(after),
                clausesOf(before.problem, [&](const std::string& name) { return renaming.nameAfter(name); }));
      EXPECT_EQ(standingsAfter(after, {}), standingsAfter(before.problem, renaming));
      EXPECT_EQ(commentCount(edited.text), commentCount(before.texts[0]));
      ++made;
    } catch (const Refusal&) {
      ++refused;
    }
  }
  EXPECT_GT(made, 1000 / 4);
  EXPECT_LT(refused, made / 10);
}

}  // namespace
}  // namespace circlet::test
