#include "formats/editing/role_change.h"

#include "editing_support.h"
#include "reading/spans.h"

namespace circlet::test {
namespace {

// `prefix` picks the atoms.
std::string roleSet(const std::string& text, const std::string& prefix, Role role) {
  return editedOrRefused(text, [&](const Draft& draft) {
    RoleMove move{{}, role};
    for (const Atom& atom : draft.reading().problem.atoms)
      move.atoms.push_back(atom.name.starts_with(prefix));
    return withRole(draft, move).result();
  });
}

std::string lineAdded(const std::string& text, const std::string& line) {
  return editedOrRefused(text, [&](const Draft& draft) { return withLine(draft, line).result(); });
}

TEST(RoleChange, RewritesOnlyTheLinesThatItMust) {
  EXPECT_EQ(roleSet("minimize ab*, % the faults\n  c\nvary *\nab1 | ab2 | c | d\n", "ab1", Role::Fix),
            "% the faults\nminimize ab2 c\nvary *\nfix ab1\nab1 | ab2 | c | d\n");
  EXPECT_EQ(roleSet("% title\na | b", "a", Role::Minimize), "% title\nminimize a\na | b");
  EXPECT_EQ(roleSet("a | b\nminimize a", "a", Role::Vary), "a | b\nvary a\n");
  EXPECT_EQ(roleSet("minimize  a\na", "a", Role::Minimize), "minimize  a\na");
}

TEST(RoleChange, NamesManyAtomsByPatternsAndRanges) {
  const std::string rule = "forall i, j in 1..12: p(i,j) | pq";
  const std::string split =
      "minimize p(1,*) p(2,1)\nforall i in 3..12: minimize p(2,i)\nforall i in 3..12: minimize p(i,*)\n"
      "hide p(2,2)\n";
  EXPECT_EQ(roleSet(rule, "p(", Role::Minimize), "minimize p(*)\n" + rule);
  EXPECT_EQ(roleSet("minimize p(*)\n" + rule, "p(2,2)", Role::Hidden), split + rule);
  EXPECT_EQ(roleSet(split + rule, "p(2,2)", Role::Minimize), "minimize p(*)\n" + rule);
}

TEST(RoleChange, KeepsWeightsAndPrioritiesWhileAnAtomIsAMember) {
  EXPECT_EQ(roleSet("minimize [3] a b\npriority a > b % why\na | b", "b", Role::Maximize),
            "minimize [3] a\nmaximize [3] b\npriority a > b % why\na | b");
  EXPECT_EQ(roleSet("minimize [3] a b\npriority a > b % why\na | b", "a", Role::Vary),
            "minimize [3] b\nvary a\npriority b % why\na | b");
  const std::string weighted = "forall i in 1..3: maximize [2*i] p(i)\n";
  EXPECT_EQ(roleSet(weighted, "p", Role::Minimize), "forall i in 1..3: minimize [2*i] p(i)\n");
  EXPECT_EQ(roleSet(weighted, "p(2)", Role::Minimize),
            "maximize [2] p(1)\nmaximize [6] p(3)\nminimize [4] p(2)\n");
}

TEST(RoleChange, RefusesWhatWouldChangeMore) {
  EXPECT_TRUE(roleSet("forall x in {a, b}: p(x)\nforall y: q(y)\nq(c)", "p(a)", Role::Minimize)
                  .starts_with("refused: The role was not set, because its line would change the theory"));
  EXPECT_TRUE(
      roleSet("minimize a\npriority a > b* > bc*\na | bc", "bc", Role::Minimize)
          .starts_with("refused: The role was not set, because the priority line would have an error"));
  EXPECT_TRUE(roleSet("p cnf 1 1\n1 0\n", "1", Role::Minimize).starts_with("refused: Only a theory"));
}

TEST(RoleChange, KeepsTheRolesOfAProgramInComments) {
  const std::string rest = "1 1 3 1 2 3 0 0\n2 0 1 1 5\n4 4 p(1) 1 1\n4 4 p(2) 1 2\n4 1 q 1 3\n0\n";
  const std::string first = roleSet("asp 1 0 0\n" + rest, "q", Role::Maximize);
  EXPECT_EQ(first, "asp 1 0 0\n10 circlet: minimize p(1)\n10 circlet: maximize q\n" + rest);
  EXPECT_EQ(roleSet(first, "p", Role::Maximize),
            "asp 1 0 0\n10 circlet: minimize\n10 circlet: maximize p(*) q\n" + rest);
  EXPECT_TRUE(roleSet(first, "p", Role::Fix).starts_with("refused: "));
}

TEST(RoleChange, AddsALineOnlyIfItGivesRolesOrPriorities) {
  EXPECT_EQ(lineAdded("minimize ab % odd\nab | f", "vary f"), "minimize ab % odd\nvary f\nab | f");
  EXPECT_EQ(lineAdded("a | b\nminimize *", "priority a > b"), "a | b\nminimize *\npriority a > b\n");
  EXPECT_EQ(lineAdded("a | b", "~a"), "refused: \"~a\" gives no role and no priority.");
  EXPECT_TRUE(lineAdded("minimize a\na", "vary a").starts_with("refused: The line was not added"));
}

void expectOnlyRolesChanged(const Reading& before, const RoleMove& move, const EditedText& edited) {
  const Reading after = readProblem(checkedText(before.texts[0], edited));
  SCOPED_TRACE(edited.text);
  ASSERT_FALSE(after.diagnostics.failed());
  ASSERT_EQ(after.problem.atoms.size(), before.problem.atoms.size());
  EXPECT_EQ(clausesOf(after.problem), clausesOf(before.problem));
  EXPECT_EQ(commentCount(edited.text), commentCount(before.texts[0]));
  for (int atom = 0; atom < sizeOf(move.atoms); ++atom) {
    const Standing old = standingOf(before.problem, atom);
    const Role role = move.atoms[atom] ? move.role : old.role;
    EXPECT_TRUE((standingOf(after.problem, atom) == Standing{role, isMember(role) ? old.weight : 1}));
  }
  for (const Edit& edit : edited.edits) {
    for (const Statement& statement : before.problem.statements)
      EXPECT_FALSE(edit.span.begin < statement.span.end && statement.span.begin < edit.span.end);
  }
}

TEST(RoleChange, ChangesNothingElseInRandomTheories) {
  int made = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    const Reading before = readProblem(theoryToEdit(random));
    if (before.diagnostics.failed()) continue;
    SCOPED_TRACE(before.texts[0]);
    RoleMove move{{}, static_cast<Role>(random.below(5))};
    const std::string& picked = before.problem.atoms[random.below(sizeOf(before.problem.atoms))].name;
    const std::string prefix = picked.substr(0, random.between(1, 6));
    for (const Atom& atom : before.problem.atoms)
      move.atoms.push_back(atom.name.starts_with(prefix) || (seed % 3 == 0 && random.oneIn(4)));
    try {
      expectOnlyRolesChanged(before, move, withRole(Draft(before, {}, {}), move).result());
      ++made;
    } catch (const Refusal& refusal) {
      ADD_FAILURE() << refusal.message;
    }
  }
  EXPECT_GT(made, 1000 / 4);
}

}  // namespace
}  // namespace circlet::test
