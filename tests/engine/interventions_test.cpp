#include "formats/interventions/interventions.h"

#include "networks/signals.h"
#include "random_theory.h"

namespace circlet::test {
namespace {

using Signs = std::vector<int>;             // by node: 1, -1, or 0 for unknown
using Dnf = std::vector<std::vector<int>>;  // terms of signed node numbers, from 1

struct RandomNetwork {
  std::vector<Dnf> formulas;                       // empty for an input
  std::vector<std::pair<Signs, Signs>> scenarios;  // constraints and goals

  explicit RandomNetwork(int seed) {
    Random random(seed);
    formulas.resize(random.between(3, 6));
    for (Dnf& formula : formulas) {
      formula.resize(random.oneIn(6) ? 0 : random.between(1, 2));
      for (std::vector<int>& term : formula) {
        term.resize(random.between(1, 2));
        for (int& literal : term) literal = random.between(1, size()) * (random.oneIn(3) ? -1 : 1);
      }
    }
    scenarios.resize(random.between(1, 2), {Signs(size()), Signs(size())});
    for (auto& [constraints, goals] : scenarios) {
      if (random.oneIn(2)) constraints[size() - 1] = random.oneIn(2) ? 1 : -1;
      goals[random.below(2)] = random.oneIn(3) ? -1 : 1;
    }
  }

  int size() const { return sizeOf(formulas); }
  static std::string name(int node) { return "n" + std::to_string(node); }

  bool mentioned(int node) const {
    return std::any_of(scenarios.begin(), scenarios.end(),
                       [&](const auto& s) { return s.first[node] != 0 || s.second[node] != 0; });
  }

  // Kleene's logic: with -1 < 0 < 1, "and" is the minimum and "or" the maximum.
  Signs fixpoint(const Signs& clamps, const Signs& constraints) const {
    Signs values(size());
    for (int round = 0; round <= size(); ++round) {
      for (int node = 0; node < size(); ++node) {
        int value = formulas[node].empty() ? 0 : -1;
        for (const std::vector<int>& term : formulas[node]) {
          int least = 1;
          for (const int literal : term)
            least = std::min(least, values[std::abs(literal) - 1] * (literal > 0 ? 1 : -1));
          value = std::max(value, least);
        }
        if (constraints[node] != 0) value = constraints[node];
        values[node] = clamps[node] != 0 ? clamps[node] : value;
      }
    }
    return values;
  }

  bool works(const Signs& clamps) const {
    return std::all_of(scenarios.begin(), scenarios.end(), [&](const auto& scenario) {
      const Signs values = fixpoint(clamps, scenario.first);
      return std::equal(values.begin(), values.end(), scenario.second.begin(),
                        [](int value, int goal) { return goal == 0 || value == goal; });
    });
  }

  AtomSets strategies(bool everyNode) const {
    std::vector<Signs> all{Signs(size())};
    for (int node = 0; node < size(); ++node) {
      for (size_t index = 0, count = everyNode || !mentioned(node) ? all.size() : 0; index < count; ++index) {
        for (const int sign : {1, -1}) all.emplace_back(Signs(all[index]))[node] = sign;
      }
    }
    std::erase_if(all, [&](const Signs& clamps) { return !works(clamps); });
    AtomSets minimal;
    for (const Signs& clamps : all) {
      const auto below = [&](const Signs& other) {
        return other != clamps && std::equal(other.begin(), other.end(), clamps.begin(),
                                             [](int a, int b) { return a == 0 || a == b; });
      };
      if (std::any_of(all.begin(), all.end(), below)) continue;
      std::vector<std::string> names;
      for (int node = 0; node < size(); ++node) {
        if (clamps[node] != 0) names.push_back((clamps[node] > 0 ? "+" : "-") + name(node));
      }
      minimal.insert(names);
    }
    return minimal;
  }

  std::string asLp() const {
    std::ostringstream text;
    int termNumber = 0;
    for (int node = 0; node < size(); ++node) {
      text << "variable(" << name(node) << ").\n";
      if (!formulas[node].empty()) text << "formula(" << name(node) << "," << node << ").\n";
      for (const std::vector<int>& term : formulas[node]) {
        text << "dnf(" << node << "," << ++termNumber << ").\n";
        for (const int literal : term)
          text << "clause(" << termNumber << "," << name(std::abs(literal) - 1) << ","
               << (literal > 0 ? 1 : -1) << ").\n";
      }
    }
    return text.str();
  }

  // An input is written as a loop on itself, which can give it no value either.
  std::string asBnet() const {
    std::ostringstream text;
    for (int node = 0; node < size(); ++node) {
      text << name(node) << ", " << (formulas[node].empty() ? name(node) : "0");
      for (const std::vector<int>& term : formulas[node]) {
        text << " | (1";
        for (const int literal : term) text << (literal > 0 ? " & " : " & !") << name(std::abs(literal) - 1);
        text << ")";
      }
      text << "\n";
    }
    return text.str();
  }

  std::string scenariosAsLp(bool everyNode) const {
    std::ostringstream text;
    for (size_t index = 0; index < scenarios.size(); ++index) {
      text << "scenario(" << index << ").\n";
      for (int node = 0; node < size(); ++node) {
        const auto& [constraints, goals] = scenarios[index];
        if (constraints[node] != 0)
          text << "constrained(" << index << "," << name(node) << "," << constraints[node] << ").\n";
        if (goals[node] != 0) text << "goal(" << index << "," << name(node) << "," << goals[node] << ").\n";
      }
    }
    return text.str() + (everyNode ? "candidate(V) :- variable(V)."
                                   : "candidate(V) :- not goal(V), not constrained(V), variable(V).");
  }
};

AtomSets strategiesOf(const std::string& network, const std::string& scenario) {
  const Reading reading = readInterventions(network, scenario);
  EXPECT_EQ(messagesOf(reading, Severity::Error), std::vector<std::string>{});
  return atomSetsOf(rowsOf(reading.problem));
}

TEST(Interventions, AgreeWithBruteForceOnNetworksWithFeedback) {
  for (int seed = 0; seed < 500; ++seed) {
    const RandomNetwork network(seed);
    const bool everyNode = seed % 3 == 0;
    const std::string text = seed % 2 == 0 ? network.asLp() : network.asBnet();
    ASSERT_EQ(strategiesOf(text, network.scenariosAsLp(everyNode)), network.strategies(everyNode))
        << text << network.scenariosAsLp(everyNode);
  }
}

TEST(Interventions, SelectByClampsOnLoopsWithEachAcceleration) {
  const std::vector<Accelerations> mixes = accelerationMixes();
  for (int seed = 0; seed < 900; ++seed) {
    const RandomNetwork network(seed);
    const Problem problem = readInterventions(network.asLp(), network.scenariosAsLp(true)).problem;
    if (problem.loops.empty() || problem.atoms.empty()) continue;
    Random random(seed);
    const Decision decision{-1, random.below(sizeOf(problem.atoms)), !random.oneIn(3)};
    AtomSets expected = network.strategies(true);
    std::erase_if(expected, [&](const std::vector<std::string>& clamps) {
      return (std::count(clamps.begin(), clamps.end(), problem.atoms[decision.atom].name) > 0) !=
             decision.included;
    });
    const SearchOptions options{.order = random.oneIn(2) ? Order::Any : Order::BySize,
                                .accelerations = mixes[seed % mixes.size()],
                                .decisions = {decision}};
    ASSERT_EQ(atomSetsOf(rowsOf(problem, options)), expected) << "seed " << seed;
  }
}

int signOf(std::optional<bool> value) { return value ? (*value ? 1 : -1) : 0; }

TEST(Signals, MissJustTheGoalsThatTheFixpointMisses) {
  int opposite = 0;
  for (int seed = 0; seed < 500; ++seed) {
    const RandomNetwork random(seed);
    const Reading reading =
        readInterventions(seed % 2 == 0 ? random.asLp() : random.asBnet(), random.scenariosAsLp(true));
    const auto numberOf = [&](Var node) { return reading.network.nodes[node].name[1] - '0'; };
    Random choice(seed);
    Signs signs(random.size());
    Lits clamps;
    for (Var node = 0; node < random.size(); ++node) {
      if (choice.oneIn(3))
        signs[numberOf(node)] = signOf(clamps.emplace_back(Lit::of(node, choice.oneIn(2))).positive());
    }
    std::set<std::array<int, 3>> expected;
    for (int scenario = 0; scenario < sizeOf(random.scenarios); ++scenario) {
      const auto& [constraints, goals] = random.scenarios[scenario];
      const Signs values = random.fixpoint(signs, constraints);
      for (int node = 0; node < random.size(); ++node) {
        if (goals[node] != 0 && values[node] != goals[node])
          expected.insert({scenario, node, std::abs(values[node])});
      }
      for (const PathNode& shown : pathsToGoals(reading.network, reading.experiment, {scenario}, clamps))
        ASSERT_EQ(signOf(shown.value), values[numberOf(shown.node)]) << "seed " << seed;
    }
    std::set<std::array<int, 3>> found;
    for (const MissedGoal& missed : missedGoals(reading.network, reading.experiment, clamps)) {
      found.insert({missed.setting.scenario, numberOf(missed.goal.var()), missed.opposite ? 1 : 0});
      opposite += missed.opposite ? 1 : 0;
    }
    ASSERT_EQ(found, expected) << "seed " << seed;
  }
  EXPECT_GT(opposite, 100);
}

TEST(Signals, ShowOnlyTheWayFromAClampToTheGoals) {
  const Reading reading =
      readInterventions("mid, maj(a, in, other)\nout, mid | far\nfar, mid & b\nside, a", "SC:in,SG:out\n1,1");
  const Network& network = reading.network;
  std::set<std::string> edges;
  for (const PathNode& shown :
       pathsToGoals(network, reading.experiment, {}, Lits{Lit::of(network.find("a").value_or(0))})) {
    for (const Var from : shown.from)
      edges.insert(network.nodes[from].name + ">" + network.nodes[shown.node].name);
  }
  EXPECT_EQ(edges, (std::set<std::string>{"a>mid", "mid>out"}));
}

const std::string kLoop = "targets, factors\n# a loop\na, b | in\nb, a\nout, b & !stop\n";
const AtomSets kLoopStrategies{{"+a", "-stop"}, {"+b", "-stop"}};

TEST(Interventions, DoNotLetALoopSupportItself) {
  EXPECT_EQ(strategiesOf(kLoop, "SC:in,SG:out\n-1,1\n"), kLoopStrategies);
}

TEST(Interventions, ReadScenariosAsSpreadsheetsSaveThem) {
  for (const char* const csv :
       {"\xEF\xBB\xBFSC:in;SG:out\r\n;\r\n-1;1\r\n;\r\n", "sep=;\n\"SC:in\";\"SG:out\"\n\"-1,0\";\"1,0\"",
        "My study,,\n\nsc:in, sg:out ,\n−1, +1,\n", "SC:in\tSG:out\n-1.00\t1.00E+00"}) {
    EXPECT_EQ(strategiesOf(kLoop, csv), kLoopStrategies) << csv;
  }
}

const std::string kGoal = "SG:out\n1\n";
const AtomSets kPlainStrategies{{"+c"}, {"+mid"}, {"+a", "-b"}};

TEST(Interventions, ReadBooleanNetAndAColumnOfProbabilities) {
  for (const char* const network :
       {"targets, factors, probabilities\nmid, a & !b, 1\nout, mid | c, 1.00\n",
        "targets, factors,\nmid, all(a, !b),\nout, ANY (mid, c & c)\n",
        "# rules\na = b = Random\n1: mid* = a and not b\n2: out *= (mid) OR c or False"}) {
    EXPECT_EQ(strategiesOf(network, kGoal), kPlainStrategies) << network;
  }
  EXPECT_EQ(strategiesOf("out, and & not", kGoal), (AtomSets{{"+and", "+not"}}));
  EXPECT_TRUE(
      reports(readInterventions("out, a, 0.5\nout, b, 0.5", kGoal), Severity::Error, "1:9", "probabilistic"));
  EXPECT_TRUE(
      reports(readInterventions("out, timeis(3)", kGoal), Severity::Error, "1:6", "the functions are"));
}

TEST(Interventions, WorkInEveryNetworkOfAFamily) {
  EXPECT_EQ(strategiesOf("a+!b=mid,mid=out,c=out,d=out,mse\n1,1,1,0,0.25\n", kGoal), kPlainStrategies);
  EXPECT_EQ(strategiesOf("mid<-a+!b;out<-mid;out<-c;out<-a+c\n1;1;1;0\n;;;\n1;1;0;1\n1;1;1;0", kGoal),
            (AtomSets{{"+mid"}, {"+a", "-b"}, {"+a", "+c"}}));
  EXPECT_EQ(strategiesOf("out<-a,out<-b\n1,0\n0,0", kGoal), AtomSets{});
  EXPECT_EQ(strategiesOf("```csv\nout<-a\n1\n```", kGoal), (AtomSets{{"+a"}}));
  EXPECT_TRUE(reports(readInterventions("out<-a,out<-b", kGoal), Severity::Error, "1:1", "no row"));
  EXPECT_EQ(strategiesOf("# so, x=y\nout, 1", kGoal), (AtomSets{{}}));
  EXPECT_TRUE(reports(readInterventions("out<-a,out<-b\n1,2", kGoal), Severity::Error, "2:3", "1 or 0"));
  EXPECT_TRUE(
      reports(readInterventions("out<-a,out<-b+\n1,1", kGoal), Severity::Error, "1:8", "a term is headed"));
}

TEST(Interventions, PassOverRemarksButNotAMistypedHeading) {
  for (const char* const csv : {"Remarks;sc:IN;SG:Out\nfirst try;-1;1", ",SC:in,SG:out\n0,-1,1\n1,-1,1",
                                "SC:in,SG:out\n-1,1,as in the paper"}) {
    EXPECT_EQ(strategiesOf(kLoop, csv), kLoopStrategies) << csv;
    EXPECT_FALSE(messagesOf(readInterventions(kLoop, csv), Severity::Warning).empty()) << csv;
  }
  for (const char* const csv : {"SG:out,in\n1,1", "SG:out,SC in\n1,1", "SG:out,CS:IN\n1,1"})
    EXPECT_TRUE(reports(readInterventions(kLoop, csv), Severity::Error, "1:8", "a node's column")) << csv;
  EXPECT_TRUE(reports(readInterventions(kLoop, "SG:out\n1,1"), Severity::Error, "2:3", "without a heading"));
  EXPECT_TRUE(reports(readInterventions("ab, AB", "SG:Ab\n1"), Severity::Error, "1:1", "only in case"));
}

TEST(Interventions, CountInKleenesLogic) {
  const std::string loop = "a, out | in\nb, !d\n";
  for (const char* const goal : {"SG:out\n1", "SG:out\n-1"}) {
    const AtomSets twoOfThree = strategiesOf(loop + "out, a & b | a & !c | b & !c", goal);
    EXPECT_GT(twoOfThree.size(), 3U);
    for (const char* const rule : {"out, maj(a, b, !c)", "out, sumgt(a, b, !c, 1)",
                                   "out, !sumlt(a, (b), !c, 2)", "out, maj(a, b, !c, 1)"}) {
      EXPECT_EQ(strategiesOf(loop + rule, goal), twoOfThree) << rule;
    }
  }
}

TEST(Interventions, NestFiftyThousandDeep) {
  std::string network = "mid, a & !b\nout, ";
  for (int depth = 0; depth < 25'000; ++depth) network += "(c | (mid & ";
  network += "mid" + std::string(50'000, ')');
  EXPECT_EQ(strategiesOf(network, kGoal), kPlainStrategies);
}

TEST(Interventions, TakeTheFilesInEitherOrder) {
  EXPECT_EQ(strategiesOf("SC:in,SG:out\n-1,1\n", kLoop), kLoopStrategies);
}

TEST(Interventions, ReadRangesAndForbiddenNodes) {
  const std::string scenario =
      "scenario(1..2). %* both *% constrained(1..2,in,-1). goal(2,out,1).\n:- intervention(a).\n"
      "candidate(V) :- variable(V), not constrained(V), not goal(V).";
  EXPECT_EQ(strategiesOf(kLoop, scenario), (AtomSets{{"+b", "-stop"}}));
}

TEST(Interventions, SayWhereAFileIsWrong) {
  const auto refused = [](const std::string& network, const std::string& scenario, const char* place,
                          const char* cause) {
    return reports(readInterventions(network, scenario), Severity::Error, place, cause);
  };
  EXPECT_TRUE(refused(kLoop, "scenario(1).\ngoal(1,nope,1).", "2:8", "unknown node \"nope\""));
  EXPECT_TRUE(reports(readInterventions(kLoop, "scenario(1).\nconstrained(1,nope,1).\ncandidate(a)."),
                      Severity::Warning, "2:15", "unknown node"));
  EXPECT_TRUE(refused(kLoop, "scenario(1).\ngoal(2,out,1).", "2:6", "unknown scenario"));
  EXPECT_TRUE(refused(kLoop, "scenario(1).\ngoal(1,out,2).", "2:12", "a sign is 1 or -1"));
  EXPECT_TRUE(refused(kLoop, "scenario(1).\ncandidate(V) :- input(V).", "2:1", "may have only"));
  EXPECT_TRUE(refused(kLoop, "scenario(1).\ngoal(1,out", "2:11", "cut short"));
  EXPECT_TRUE(refused(kLoop, "SC:in,SG:nope\n1,1", "1:7", "unknown node"));
  EXPECT_TRUE(refused(kLoop, "SC:in,SG:out\n1,yes", "2:3", "1, -1 or 0"));
  EXPECT_TRUE(refused(kLoop, "SC:in,SG:out\n1", "2:1", "cut short"));
  EXPECT_TRUE(refused("a, b &\n", "SG:a\n1", "1:7", "the end of the line"));
  EXPECT_TRUE(refused("a, b\na, c\n", "SG:a\n1", "2:1", "two formulas"));
  EXPECT_TRUE(refused("variable(a).\nclause(0,b,1).", "SG:a\n1", "2:10", "unknown node"));
  EXPECT_TRUE(refused("variable(a).\nvariable(X) :- input(X).", "SG:a\n1", "2:1", "only the facts"));
}

TEST(Interventions, NameAFileThatIsAProblemOfAnotherFormat) {
  const auto says = [](const std::string& first, const std::string& second, int file, const char* start) {
    const Reading reading = readInterventions(first, second);
    ASSERT_EQ(reading.diagnostics.all().size(), 1U) << start;
    const Diagnostic& error = reading.diagnostics.all()[0];
    EXPECT_EQ(error.file, file);
    EXPECT_TRUE(error.message.starts_with(start)) << error.message;
  };
  const std::string cnf = "p cnf 2 2\n1 0\n-1 2 0\n";
  says(cnf, "1 0\n-1 0\n", 0, "this is a DIMACS CNF file, and so is the other; each is a problem by itself");
  says("h 1 0\n2 -1 0\n", "a | b", 0, "this is a WCNF file, and the other is a theory;");
  says("asp 1 0 0\n0\n", "+1 x1 >= 1 ;\n", 0, "this is a ground program, and the other is an OPB file;");
  says(kLoop, cnf, 1, "this is a DIMACS CNF file, and not a network or a scenario");
  says("p cnf 1 1\nwrong\n", "SG:a\n1", 0, "this is a DIMACS CNF file, and not a network");
  says("SG:a\n1", "minimize a\na.", 1, "this is a theory, and not a network");
}

TEST(Interventions, AnEmptyCellOfANetworkGetsAWarning) {
  const Reading reading = readInterventions("out<-a,out<-b\n1,\n", "SG:out\n1\n");
  EXPECT_TRUE(reports(reading, Severity::Warning, "2:3", "taken for 0"));
}

}  // namespace
}  // namespace circlet::test
