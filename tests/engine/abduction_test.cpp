// Explanations and consequences, against their definitions.
#include "abduction/explanation_run.h"
#include "explain/explanations.h"
#include "random_theory.h"

namespace circlet::test {
namespace {

struct RandomAbduction {
  int atomCount;
  unsigned abducibles = 0;
  Table theory = ~Table();
  Table observed = ~Table();
  TabledFormula query;
  std::string text;

  explicit RandomAbduction(int seed) {
    Random random(seed);
    atomCount = random.between(3, kMostAtoms);
    FormulaMaker maker(random, atomCount);
    for (int atom = 0; atom < atomCount; ++atom) {
      const bool isAbducible = atom == 0 || !random.oneIn(4);
      abducibles |= isAbducible ? 1U << atom : 0;
      text += isAbducible ? "abducible " + atomName(atom) + "\n" : atomName(atom) + " | true\n";
    }
    for (int left = random.below(3); left > 0; --left) theory &= add("", maker.formula(2));
    for (int left = random.between(1, 2); left > 0; --left)
      observed &= add("observe ", maker.formula(random.between(1, 3)));
    add("query ", query = maker.formula(1));
  }

  Table add(const std::string& keyword, const TabledFormula& formula) {
    text += keyword + formula.text + "\n";
    return formula.table;
  }

  bool allows(unsigned set, const Table& also) const {
    for (unsigned bits = 0; bits < 1U << atomCount; ++bits) {
      if ((bits & set) == set && theory[bits] && also[bits]) return true;
    }
    return false;
  }

  bool explains(unsigned set) const { return allows(set, observed) && !allows(set, ~observed); }

  std::multiset<unsigned> explanations() const {
    std::multiset<unsigned> sets;
    for (unsigned set = 0; set < 1U << atomCount; ++set) {
      const auto isWithin = [&](unsigned smaller) { return (smaller & ~set) == 0; };
      if ((set & ~abducibles) == 0 && explains(set) && std::none_of(sets.begin(), sets.end(), isWithin))
        sets.insert(set);
    }
    return sets;
  }

  Verdict::Kind verdictOn(unsigned set) const {
    if (!allows(set, ~Table())) return Verdict::Kind::Breaks;
    if (!explains(set)) return Verdict::Kind::Insufficient;
    return explanations().contains(set) ? Verdict::Kind::Minimal : Verdict::Kind::Beaten;
  }
};

void expectConsequences(const Consequences& found, const std::multiset<unsigned>& results,
                        unsigned everything, int first) {
  unsigned all = results.empty() ? 0 : everything;
  unsigned none = all;
  for (const unsigned result : results) {
    all &= result;
    none &= ~result;
  }
  EXPECT_EQ(found.hasResults, !results.empty());
  EXPECT_EQ(found.all, membersOf(all, first));
  EXPECT_EQ(found.none, membersOf(none, first));
}

TEST(Abduction, AgreesWithTheDefinition) {
  int withSeveral = 0;
  for (int seed = 0; seed < 2000 && !HasFailure(); ++seed) {
    const RandomAbduction made(seed);
    SCOPED_TRACE(made.text);
    const Problem problem = problemOf(made.text);
    const std::multiset<unsigned> expected = made.explanations();
    withSeveral += expected.size() > 1 ? 1 : 0;
    const std::vector<Row> rows = rowsOf<ExplanationRun>(problem, {}, 100);
    std::multiset<unsigned> found;
    for (const Row& row : rows) found.insert(bitsOf(row.atoms));
    EXPECT_EQ(found, expected);
    EXPECT_TRUE(
        std::is_sorted(rows.begin(), rows.end(), [](const Row& a, const Row& b) { return a.size < b.size; }));

    Work work;
    const unsigned guess = Random(seed).below(128) & made.abducibles;
    const Verdict verdict = finish(judgeExplanation(problem, {membersOf(guess, 0)}, work), work);
    EXPECT_EQ(verdict.kind, made.verdictOn(guess));
    EXPECT_TRUE(verdict.kind != Verdict::Kind::Beaten || expected.contains(bitsOf(verdict.smaller.atoms, 0)));
    const QueryAnswer answer = finish(answerOverExplanations(problem, problem.queries[0], work), work);
    const auto failures = std::count_if(expected.begin(), expected.end(),
                                        [&](unsigned set) { return made.allows(set, ~made.query.table); });
    EXPECT_EQ(answer.failsIn.has_value(), failures > 0);
    EXPECT_EQ(answer.holdsIn.has_value(), failures < sizeOf(expected));
    expectConsequences(finish(consequencesOfExplanations(problem, work), work), expected, made.abducibles, 0);
  }
  EXPECT_GT(withSeveral, 200);
}

TEST(Abduction, HasItsOwnLinesAndIsOfferedWhereItWasMeant) {
  EXPECT_TRUE(refuses("abducible a\nobserve a\nvary b", "3:1", "cannot stand beside"));
  EXPECT_TRUE(refuses("abducible a\nobserve a\nsoft b", "3:1", "cannot stand beside"));
  EXPECT_TRUE(warns("abducible a\na | b", "1:1", "nothing is observed"));
  EXPECT_EQ(modelsOf("observe (a)\nabducible\nobserve in {observe}"),
            (AtomSets{{"abducible", "observe(a)"}}));
  EXPECT_EQ(fixed("minimize flu cold\nflu -> fever & cough\ncold -> cough\nfever"),
            "\nflu -> fever & cough\ncold -> cough\nabducible flu cold\nobserve fever");
  EXPECT_TRUE(isQuiet("minimize ab penguin\nbird & ~ab -> flies\npenguin -> bird & ~flies\nbird\nbird | ab"));
  EXPECT_TRUE(isQuiet("minimize rain\nwet <-> rain\nwet"));
}

TEST(Consequences, AgreeWithTheDefinition) {
  for (int seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    const RandomTheory made(seed);
    SCOPED_TRACE(made.text);
    const Problem problem = problemOf(made.text);
    const bool ofSoft = !made.soft.empty();
    std::multiset<unsigned> results;
    for (const Point point : made.minimalModels()) results.insert(ofSoft ? point.dropped : point.atoms);
    Work work;
    expectConsequences(finish(findConsequences(problem, {}, work), work), results,
                       (1U << (ofSoft ? sizeOf(made.soft) : made.atomCount)) - 1, ofSoft ? 1 : 0);
  }
}

TEST(Consequences, NeedNoList) {
  const Problem problem = problemOf("minimize *\nforall i in 1..200: a(i) | b(i)\nc -> a(1)\nd");
  Work work;
  const Consequences found = finish(findConsequences(problem, {}, work), work);
  EXPECT_EQ(found.all, std::vector<int>{401});
  EXPECT_EQ(found.none, std::vector<int>{400});
}

}  // namespace
}  // namespace circlet::test
