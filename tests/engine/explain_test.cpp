#include "conflicts/mus_enumeration.h"
#include "explain/lattice.h"
#include "explain/queries.h"
#include "explain/why_not.h"
#include "random_theory.h"

namespace circlet::test {
namespace {

Point pointOf(const ShownModel& model) { return {bitsOf(model.atoms, 0), bitsOf(model.set, 1)}; }

bool isAmong(Point point, const std::vector<Point>& points) {
  return std::any_of(points.begin(), points.end(), [&](Point other) {
    return other.atoms == point.atoms && other.dropped == point.dropped;
  });
}

// Whether some assignment that agrees with `values` on `mask` satisfies the statements.
bool satisfiable(const RandomTheory& theory, unsigned statements, unsigned mask = 0, unsigned values = 0) {
  Table table = ~Table();
  for (const int index : membersOf(statements, 0)) {
    table &= index < sizeOf(theory.hard) ? theory.hard[index].table
                                         : theory.soft.at(index - theory.hard.size()).table;
  }
  for (unsigned bits = 0; bits < 1U << theory.atomCount; ++bits) {
    if (table[bits] && ((bits ^ values) & mask) == 0) return true;
  }
  return false;
}

bool isMinimalConflict(const RandomTheory& theory, unsigned statements, unsigned background = 0,
                       unsigned mask = 0, unsigned values = 0) {
  const std::vector<int> members = membersOf(statements, 0);
  return !satisfiable(theory, statements | background, mask, values) &&
         std::all_of(members.begin(), members.end(), [&](int index) {
           return satisfiable(theory, (statements & ~(1U << index)) | background, mask, values);
         });
}

unsigned hardStatements(const RandomTheory& theory) { return (1U << theory.hard.size()) - 1; }
unsigned keptStatements(const RandomTheory& theory, unsigned dropped) {
  return hardStatements(theory) | (((1U << theory.soft.size()) - 1) & ~dropped) << theory.hard.size();
}

TEST(Queries, AgreeWithBruteForce) {
  for (int seed = 0; seed < 2000; ++seed) {
    const RandomTheory theory(seed);
    const Problem problem = problemOf(theory.text);
    Work work;
    const QueryAnswer answer = finish(answerQuery(problem, problem.queries[0], {}, work), work);
    for (const bool side : {true, false}) {
      std::vector<Point> expected = theory.minimalModels();
      std::erase_if(expected, [&](Point point) { return theory.query.table[point.atoms] != side; });
      const std::optional<ShownModel>& shown = side ? answer.holdsIn : answer.failsIn;
      ASSERT_EQ(shown.has_value(), !expected.empty()) << theory.text;
      ASSERT_TRUE(!shown || isAmong(pointOf(*shown), expected)) << theory.text;
    }
  }
}

TEST(Queries, DoNotListTheModels) {
  std::string text = "minimize a* b*\nvary *\nquery a7 & b7 | a9 & b9\n";
  std::string parity = "odd <-> false";
  for (int pair = 0; pair < 60; ++pair) {
    const std::string number = std::to_string(pair);
    text.append("a").append(number).append(" | b").append(number).append("\n");
    parity += " ^ a" + number;
  }
  const Problem problem = problemOf(text + parity);
  Work work;
  work.grant(50'000'000);
  Task<QueryAnswer> task = answerQuery(problem, problem.queries[0], {}, work);
  ASSERT_TRUE(task.advance());
  const QueryAnswer answer = task.take();
  EXPECT_FALSE(answer.holdsIn);
  EXPECT_EQ(answer.failsIn.value().size, 60);
}

TEST(Queries, NameTheAtomsWhoseVaryWasForgotten) {
  const auto adviceOn = [](const std::string& text) {
    const Problem problem = problemOf(text);
    Work work;
    const QueryAnswer answer = finish(answerQuery(problem, problem.queries[0], {}, work), work);
    if (!answer.ifVarying) return std::string();
    std::string advice = answer.ifVarying->wouldHold ? "all:" : "none:";
    for (const int atom : answer.ifVarying->atoms) advice += " " + problem.atoms[atom].name;
    return advice + (answer.ifVarying->mayBeExceptions ? ", or exceptions" : "");
  };
  const std::string birds = "minimize ab\nbird\nbird & ~ab -> flies(a) & flies(b)\n";
  EXPECT_EQ(adviceOn(birds + "query flies(a)"), "all: flies(a) flies(b)");
  EXPECT_EQ(adviceOn(birds + "query ab"), "none: flies(a) flies(b)");
  EXPECT_EQ(adviceOn("minimize ab\nvary flies\n~ab -> flies\n~odd -> ~flies\nquery flies"),
            "all: odd, or exceptions");
  EXPECT_EQ(adviceOn("minimize ab\nvary flies\n~ab -> flies\npenguin -> ~flies\nquery flies"),
            "all: penguin");
  EXPECT_EQ(adviceOn(birds + "fix flies*\nquery flies(a)"), "");
  EXPECT_EQ(adviceOn(birds + "query rain"), "");
  EXPECT_EQ(adviceOn(birds + "query bird"), "");
}

void expectNecessities(const RandomTheory& theory, Point point, const Verdict& verdict) {
  ASSERT_EQ(sizeOf(verdict.necessities), theory.sizeOfPoint(point));
  for (const Necessity& necessity : verdict.necessities) {
    const unsigned atom = necessity.atom >= 0 ? 1U << necessity.atom : 0;
    const unsigned dropped =
        necessity.atom >= 0 ? point.dropped : point.dropped & ~(1U << (necessity.softNumber - 1));
    const unsigned statements = bitsOf(necessity.statements, 0);
    ASSERT_EQ(statements & ~keptStatements(theory, dropped), 0U);
    ASSERT_TRUE(isMinimalConflict(
        theory, statements, 0, theory.fixed | (theory.minimised & ~point.atoms) | atom, point.atoms & ~atom));
  }
}

TEST(WhyNot, AgreesWithBruteForce) {
  std::map<Verdict::Kind, int> seen;
  for (int seed = 0; seed < 2000; ++seed) {
    const RandomTheory theory(seed);
    SCOPED_TRACE(theory.text);
    Random random(seed);
    const std::vector<Point> models = theory.models();
    const std::vector<Point> minimal = theory.minimalModels();
    Point guess{static_cast<unsigned>(random.below(1 << theory.atomCount)),
                static_cast<unsigned>(random.below(1 << theory.soft.size()))};
    if (!models.empty() && random.oneIn(2)) guess = models[random.below(sizeOf(models))];
    const unsigned mask =
        ((1U << theory.atomCount) - 1) & ~(theory.varying() & random.below(1 << theory.atomCount));

    const Problem problem = problemOf(theory.text);
    Work work;
    const Guess given{membersOf(guess.atoms & mask, 0), membersOf(~guess.atoms & mask & theory.varying(), 0),
                      membersOf(guess.dropped, 1)};
    const Verdict verdict = finish(judgeGuess(problem, given, {}, work), work);
    ++seen[verdict.kind];
    if (verdict.kind == Verdict::Kind::Breaks) {
      ASSERT_EQ(bitsOf(verdict.statements, 0) & ~keptStatements(theory, guess.dropped), 0U);
      ASSERT_TRUE(isMinimalConflict(theory, bitsOf(verdict.statements, 0), 0, mask, guess.atoms));
      continue;
    }
    const Point completed = pointOf(verdict.model);
    ASSERT_EQ((completed.atoms ^ guess.atoms) & mask, 0U);
    ASSERT_TRUE(satisfiable(theory, keptStatements(theory, guess.dropped), ~0U, completed.atoms));
    if (verdict.kind == Verdict::Kind::Beaten) {
      ASSERT_TRUE(isAmong(pointOf(verdict.smaller), minimal));
      ASSERT_TRUE(theory.beats(pointOf(verdict.smaller), guess));
    } else {
      ASSERT_TRUE(isAmong(completed, minimal));
      ASSERT_NO_FATAL_FAILURE(expectNecessities(theory, completed, verdict));
    }
  }
  for (const auto kind : {Verdict::Kind::Breaks, Verdict::Kind::Beaten, Verdict::Kind::Minimal})
    EXPECT_GT(seen[kind], 200);
}

TEST(WhyNot, CallsMinimalWhatTheResultsShowWhenMembersHaveNoName) {
  int minimalGuesses = 0;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    std::string text = "p ccnf -\no 1 2 3 4 0\nC 5 0\nv 1 a\nv 2 b\n";
    for (int clause = 0; clause < 5; ++clause) {
      for (int length = random.between(1, 3); length > 0; --length)
        text += std::to_string(random.between(1, 6) * (random.oneIn(4) ? -1 : 1)) + " ";
      text += "0\n";
    }
    const Problem problem = problemOf(text);
    std::set<unsigned> shown;
    for (const Row& row : rowsOf(problem)) shown.insert(bitsOf(row.atoms));
    for (unsigned guess = 0; guess < 4; ++guess) {
      Work work;
      const Verdict verdict = finish(judgeGuess(problem, {membersOf(guess, 0), {}, {}}, {}, work), work);
      ASSERT_EQ(verdict.kind == Verdict::Kind::Minimal, shown.contains(guess)) << text << guess;
      ASSERT_TRUE(verdict.kind != Verdict::Kind::Beaten || verdict.smaller.atoms != verdict.model.atoms)
          << text << guess;
    }
    minimalGuesses += sizeOf(shown);
  }
  EXPECT_GT(minimalGuesses, 300);
}

TEST(HardConflict, IsMinimalAndFoundExactlyWhenThereIsNoModel) {
  for (int seed = 0; seed < 1500; ++seed) {
    const RandomTheory theory(seed);
    const Problem problem = problemOf(theory.text);
    Work work;
    const std::optional<std::vector<int>> conflict = finish(findHardConflict(problem, {}, work), work);
    ASSERT_EQ(conflict.has_value(), theory.models().empty()) << theory.text;
    ASSERT_TRUE(!conflict || ((bitsOf(*conflict, 0) & ~hardStatements(theory)) == 0 &&
                              isMinimalConflict(theory, bitsOf(*conflict, 0))))
        << theory.text;
  }
}

TEST(Muses, AgreeWithBruteForce) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  for (int seed = 0; seed < 1500; ++seed) {
    const RandomTheory theory(seed);
    Sets expected;
    for (unsigned subset = 0; subset < 1U << theory.soft.size(); ++subset) {
      if (isMinimalConflict(theory, subset << theory.hard.size(), hardStatements(theory)))
        expected.insert(membersOf(subset, 1));
    }
    const SearchOptions options{.accelerations = mixes[seed % 2 == 0 ? 0 : seed / 2 % mixes.size()]};
    ASSERT_EQ(setsOf(rowsOf<MusEnumeration>(problemOf(theory.text), options)), expected) << theory.text;
  }
}

TEST(Lattice, MarksTheSubsetsThatHaveAModel) {
  const Problem problem = problemOf("minimize p q\nr -> p\n~(p & q)");
  Work work;
  EXPECT_EQ(finish(subsetsWithModels(problem, {}, {}, work), work),
            (std::vector<bool>{true, true, true, false}));
  EXPECT_EQ(finish(subsetsWithModels(problem, {"r"}, {}, work), work),
            (std::vector<bool>{false, true, false, false}));
  const Problem nameless = problemOf("p ccnf -\no 1 0\nC 2 0\n-2 1 0\nv 1 p");
  EXPECT_EQ(finish(subsetsWithModels(nameless, {"v2"}, {}, work), work), (std::vector<bool>{false, true}));
}

}  // namespace
}  // namespace circlet::test
