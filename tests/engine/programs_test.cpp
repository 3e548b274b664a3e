#include "explain/why_not.h"
#include "random_program.h"

namespace circlet::test {
namespace {

std::vector<unsigned> minimalAmong(const RandomProgram& program, const std::vector<unsigned>& sets) {
  std::vector<unsigned> minimal;
  std::copy_if(sets.begin(), sets.end(), std::back_inserter(minimal), [&](unsigned set) {
    return std::none_of(sets.begin(), sets.end(), [&](unsigned other) { return program.beats(other, set); });
  });
  return minimal;
}

WeightSum weightOfRow(const Problem& problem, const Row& row) {
  WeightSum sum = 0;
  for (const int number : row.set) sum += problem.ofAtoms.weightOf(problem.unnamedMembers[number - 1]);
  for (const Atom& atom : problem.atoms) {
    const bool isTrue = std::count(row.atoms.begin(), row.atoms.end(), atom.name) > 0;
    if (problem.roles[atom.lit.var()] == (isTrue ? Role::Minimize : Role::Maximize))
      sum += problem.ofAtoms.weightOf(atom.lit.var());
  }
  return sum;
}

// Shown terms, size and weight.
using Seen = std::multiset<std::tuple<unsigned, int, int>>;

Seen seenOf(const RandomProgram& program, const std::vector<unsigned>& minimal) {
  std::set<std::pair<unsigned, unsigned>> distinct;
  for (const unsigned set : minimal) distinct.emplace(set & program.shown, program.membersIn(set));
  Seen seen;
  for (const auto& [shown, members] : distinct) {
    int weight = 0;
    for (const int member : membersOf(members, 0)) weight += program.members[member].weight;
    seen.emplace(shown, std::popcount(members), weight);
  }
  return seen;
}

void expectAnswerSets(const RandomProgram& program, const Problem& problem,
                      const std::vector<unsigned>& minimal, const SearchOptions& options) {
  Seen seen;
  for (const Row& row : rowsOf(problem, options, 100))
    seen.emplace(bitsOf(row.atoms), row.size, weightOfRow(problem, row));
  EXPECT_EQ(seen, seenOf(program, minimal)) << options.method << " on\n" << program.text;
}

void expectVerdict(const RandomProgram& program, const Problem& problem, const std::vector<unsigned>& all,
                   unsigned shown) {
  Guess guess;
  for (int atom = 0; atom < sizeOf(problem.atoms); ++atom)
    ((bitsOf({problem.atoms[atom].name}) & shown) != 0 ? guess.trueAtoms : guess.falseAtoms).push_back(atom);
  const auto hasGuess = [&](const std::vector<unsigned>& sets) {
    return std::any_of(sets.begin(), sets.end(),
                       [&](unsigned set) { return (set & program.shown) == shown; });
  };
  Work work;
  const Verdict verdict = finish(judgeGuess(problem, guess, {}, work), work);
  EXPECT_EQ(verdict.kind == Verdict::Kind::Breaks, !hasGuess(all)) << program.text;
  EXPECT_EQ(verdict.kind == Verdict::Kind::Minimal, hasGuess(minimalAmong(program, all))) << program.text;
  EXPECT_EQ(verdict.kind == Verdict::Kind::Breaks, !verdict.statements.empty()) << program.text;
}

TEST(Programs, AgreeWithTheDefinitionOfAnAnswerSet) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  int withLoops = 0;
  int withHeadCycles = 0;
  int withIdleRules = 0;
  for (int seed = 0; seed < 8000 && !HasFailure(); ++seed) {
    const RandomProgram program(seed);
    const Reading reading = readProblem(program.text, {}, {.minimize = program.patterns});
    ASSERT_FALSE(reading.diagnostics.failed()) << program.text;
    withHeadCycles += program.hasHeadCycle() ? 1 : 0;
    const Problem& problem = reading.problem;
    const std::vector<unsigned> all = program.answerSets();
    const std::vector<unsigned> minimal = minimalAmong(program, all);
    withLoops += !problem.loops.empty() && all.size() > 1 ? 1 : 0;
    withIdleRules += program.hasExternalInHead ? 1 : 0;
    Random random(seed);
    expectAnswerSets(program, problem, minimal,
                     {.order = static_cast<Order>(random.below(3)),
                      .accelerations = mixes[random.oneIn(2) ? 0 : random.below(sizeOf(mixes))]});
    const MethodTraits& method = kMethods[random.below(sizeOf(kMethods))];
    if (method.takesPriorities || problem.levelCount == 0)
      expectAnswerSets(program, problem, minimal, {.order = method.order, .method = method.name});
    expectVerdict(program, problem, all,
                  (all.empty() || random.oneIn(3) ? random.below(128) : all[random.below(sizeOf(all))]) &
                      program.shown);
  }
  EXPECT_GT(withLoops, 1000);
  EXPECT_GT(withHeadCycles, 500);
  EXPECT_GT(withIdleRules, 200);
}

// Choose arcs of the complete graph so that all are reached from the first vertex.
std::string reachabilityProgram(int vertices) {
  const auto number = [](int value) { return " " + std::to_string(value); };
  std::string text = "asp 1 0 0\n1 0 1 1 0 0\n";
  int arc = vertices;
  for (int to = 2; to <= vertices; ++to) {
    text += "1 0 0 0 1" + number(-to) + "\n";
    for (int from = 1; from <= vertices; ++from) {
      if (from == to) continue;
      ++arc;
      text += "1 1 1" + number(arc) + " 0 0\n1 0 1" + number(to) + " 0 2" + number(from) + number(arc) +
              "\n7 5" + number(arc) + " 1 0 0\n";
    }
  }
  return text + "0\n";
}

TEST(Programs, CountSpanningTreesAsCayleyDoes) {
  const Problem problem = problemOf(reachabilityProgram(6));
  for (const Order order : {Order::BySize, Order::Any}) {
    const std::vector<Row> rows = rowsOf(problem, {.order = order});
    const Sets trees = setsOf(rows);
    EXPECT_EQ(std::set(trees.begin(), trees.end()).size(), rows.size());
    EXPECT_EQ(sizeOf(rows), 6 * 6 * 6 * 6);
  }
}

TEST(Programs, RefuseByNameWhatIsNotSupported) {
  const auto refusesLine = [](const std::string& lines, const std::string& place, const std::string& cause) {
    return refuses("asp 1 0 0\n" + lines + "0\n", place, cause);
  };
  EXPECT_TRUE(refusesLine("8 0 1 0\n", "2:1", "#edge"));
  EXPECT_TRUE(refusesLine("9 1 0 3 sum\n", "2:1", "theory atoms"));
  EXPECT_TRUE(refusesLine("0\n1 0 1 1 0 0\n", "3:1", "several steps"));
  EXPECT_TRUE(refusesLine("1 0 1 1 1 1 1 2 -1\n", "2:1", "negative weight"));
  EXPECT_TRUE(refuses("asp 2 0 0\n0\n", "1:1", "version 2"));
  EXPECT_TRUE(refuses("1 2 0 0\n0\n2 a\n0\nB+\n0\nB-\n1\n0\n1\n", "5:1", "smodels"));
}

TEST(Programs, SayWhereALineIsWrong) {
  EXPECT_TRUE(refuses("asp 1 0 0\n1 1 1 1 0 0\n", "2:1", "cut short"));
  EXPECT_TRUE(refuses("asp 1 0 0\n1 0 2 1\n0\n", "2:8", "ends where an atom"));
  EXPECT_TRUE(refuses("asp 1 0 0\n1 0 1 1 0 1 0\n0\n", "2:13", "a literal"));
  EXPECT_TRUE(refuses("asp 1 0 0\n1 0 1 1 0 0 7\n0\n", "2:13", "the end of the line"));
  EXPECT_TRUE(refuses("asp 1 0 0\n1 0 1 99999999999999999999 0 0\n0\n", "2:7", "an atom"));
  EXPECT_TRUE(refuses("asp 1 0 0\n4 1 é 0\n0\n", "2:1", "1 byte"));
  EXPECT_TRUE(warns("asp 1 0 0\n7 5 1 0 0 0\n0\n", "2:1", "passed over"));
}

TEST(Programs, WarnOfAnAtomThatGoesBothWays) {
  const auto program = [](const std::string& lines) {
    return "asp 1 0 0\n1 1 2 1 2 0 0\n" + lines + "4 3 buy 1 1\n4 4 rent 1 2\n0\n";
  };
  for (const char* const costs : {"2 0 2 1 -2 1 5\n", "2 0 2 -1 2 1 5\n", "2 0 1 -1 -5\n2 0 1 -1 2\n"}) {
    EXPECT_TRUE(warns(program(costs), "3:1", "\"buy\" is both minimised and maximised, so")) << costs;
    EXPECT_EQ(modelsOf(fixed(program(costs))), (AtomSets{{}, {"rent"}})) << costs;
    EXPECT_TRUE(isQuiet(fixed(program(costs)))) << costs;
  }
  EXPECT_EQ(fixed(program("2 0 3 1 2 -2 7 1 -5\n")), program("2 0 2 1 -3 -2 7\n"));
  EXPECT_TRUE(warns(program("2 0 4 1 1 -1 1 2 1 -2 1\n"), "3:1", "like 1 more atom"));
  EXPECT_TRUE(
      warns(program("2 1 1 2 1\n2 0 1 -2 1\n"), "3:1", "\"rent\" is both minimised and maximised, at"));
  EXPECT_TRUE(warns(program("7 4 1 1 0 0\n7 5 1 2 0 0\n"), "4:1", "only the later line counts"));
  for (const char* const lines :
       {"2 0 2 1 2 -1 -5\n", "7 4 1 1 0 0\n7 5 1 1 1 0\n", "2 0 2 1 -2 1 5\n10 circlet: minimize buy\n"})
    EXPECT_TRUE(isQuiet(program(lines))) << lines;
}

TEST(Programs, InClingosLanguageAskToBeGround) {
  for (const char* text : {"p(1).\nq(X) :- p(X).\n", "1 { a; b } 1.\n", "{ a }.", "p(1..3).\n#show p/1."})
    EXPECT_TRUE(readProblem(text).needsGrounding) << text;
  EXPECT_TRUE(readProblem("p(1..3).\n", "mine.lp").needsGrounding);
  for (const char* text : {"#show p/1.\np(1).\n", "p ; q.\n"})
    EXPECT_TRUE(reports(readProblem(text, "mine.lp"), Severity::Warning, "1:1", "")) << text;
  EXPECT_TRUE(refuses("forall x in {a}:-p(x)\nq )\n", "2:3", "closes nothing"));
  EXPECT_FALSE(readProblem("minimize a\na :- b.\n").needsGrounding);

  const ReadOptions options{.grounded = "asp 1 0 0\n1 1 2 1 2 0 0\n4 1 a 1 1\n4 1 b 1 2\n0\n"};
  const Reading reading = readProblem("{ a; b }.\n% circlet: maximize a\n", {}, options);
  EXPECT_EQ(atomSetsOf(rowsOf(reading.problem)), (AtomSets{{"a"}, {"a", "b"}}));
}

TEST(Programs, TakePFromTheFirstSourceThatApplies) {
  const std::string rules =
      "1 0 3 1 2 3 0 0\n4 6 p(1,a) 1 1\n4 6 p(2,a) 1 2\n4 8 q(\"x y\") 1 3\n7 5 1 1 0 0\n";
  const auto minimised = [&](const std::string& more, const std::vector<std::string>& patterns) {
    const Reading reading = readProblem("asp 1 0 0\n" + rules + more + "0\n", {}, {.minimize = patterns});
    std::string names;
    for (const Atom& atom : reading.problem.atoms)
      names += reading.problem.roles[atom.lit.var()] == Role::Minimize ? atom.name : "";
    return names;
  };
  EXPECT_EQ(minimised("", {}), "p(1,a)");
  EXPECT_EQ(minimised("2 0 1 2 1\n", {}), "p(2,a)");
  EXPECT_EQ(minimised("2 0 1 2 1\n10 circlet: minimize q(\"x y\")\n", {}), "q(\"x y\")");
  EXPECT_EQ(minimised("10 circlet: minimize q*\n", {"p*"}), "p(1,a)p(2,a)");
  EXPECT_EQ(minimised("", {"p(*,a)"}), "p(1,a)p(2,a)");
  EXPECT_EQ(minimised("", {"q/1", "p/1"}), "q(\"x y\")");
  EXPECT_EQ(minimised("", {"p(2, *), q*"}), "p(2,a)q(\"x y\")");
  EXPECT_TRUE(reports(readProblem("asp 1 0 0\n" + rules + "0\n", {}, {.minimize = {"p"}}), Severity::Warning,
                      "1:1", "write \"p(*)\""));
}

}  // namespace
}  // namespace circlet::test
