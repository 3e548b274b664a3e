// Files that are not what was asked for get one message, which says what they are.
#include "formats/interventions/interventions.h"
#include "support.h"

namespace circlet::test {
namespace {

testing::AssertionResult saysOnly(const Reading& reading, const std::string& place,
                                  const std::string& cause) {
  if (reading.diagnostics.all().size() != 1)
    return testing::AssertionFailure() << reading.diagnostics.all().size() << " messages";
  return reports(reading, Severity::Error, place, cause);
}

TEST(OtherFiles, AreNamedWhereverTheyAreGiven) {
  const std::vector<std::array<std::string, 3>> cases{
      {"p inccnf\n1 2 0\na 1 0\n", "1:1", "iCNF"},
      {"c game\np cnf 2 1\na 1 0\ne 2 0\n1 2 0\n", "3:1", "QDIMACS"},
      {"a\t1\tout\nb -1 out\nalone\n", "1:1", "SIF"},
      {"; note\n(set-logic QF_UF)\n(declare-fun p () Bool)\n(assert p)\n", "2:1", "SMT-LIB"},
      {"% problem\nfof(a, axiom, ![X]: p(X)).\n", "2:1", "TPTP"},
      {"<?xml version=\"1.0\"?>\n<sbml level=\"3\">\n</sbml>\n", "1:1", "SBML"},
      {"<?xml version=\"1.0\"?>\n<html/>\n", "1:1", "it is XML"},
      {"<?xml version=\"1.0\"?>\n<featureModel/>\n", "1:1", "FeatureIDE"},
      {"<extendedFeatureModel>\n<struct/>\n</extendedFeatureModel>\n", "1:1", "FeatureIDE"},
      {"# two\np af 2\n1 2\n", "2:1", "argumentation"},
      {"arg(1a).\narg(b).\natt(1a,b).\n", "1:1", "argumentation"},
      {"namespace Shop\n\nfeatures\n  Shop {abstract}\n    or\n      Card\n", "3:1", "UVL"}};
  for (const auto& [text, place, name] : cases) {
    EXPECT_TRUE(saysOnly(readProblem(text), place, name)) << text;
    EXPECT_TRUE(saysOnly(readInterventions(text, "SG:out\n1"), place, name)) << text;
    EXPECT_TRUE(saysOnly(readInterventions("out, a", text), place, name)) << text;
  }
}

TEST(OtherFiles, OfGringoAreNamedAtAnyLength) {
  for (const int length : {1, 1000}) {
    std::string rules;
    std::string tuple = "atom_tuple(0).\n";
    for (int atom = 2; atom < length + 2; ++atom) {
      rules += "3 1 " + std::to_string(atom) + " 0 0\n";
      tuple += "atom_tuple(0," + std::to_string(atom) + ").\n";
    }
    EXPECT_TRUE(saysOnly(readProblem(rules + "0\n2 a\n0\nB+\n0\nB-\n1\n0\n1\n"),
                         std::to_string(length + 4) + ":1", "smodels"));
    EXPECT_TRUE(saysOnly(readProblem(tuple + "literal_tuple(0).\nrule(choice(0),normal(0)).\n", "a.lp"),
                         "1:1", "reified"));
  }
}

TEST(OtherFiles, ThatAreLegalTheoriesKeepTheirMeaningAndGetAWarning) {
  const auto says = [](const std::string& text, const std::string& name) {
    const Reading reading = readProblem(text);
    const std::vector<std::string> warnings = messagesOf(reading, Severity::Warning);
    return !reading.diagnostics.failed() &&
           std::any_of(warnings.begin(), warnings.end(),
                       [&](const std::string& one) { return one.find(name) != std::string::npos; });
  };
  const std::string attacks = "arg(a).\narg(b).\natt(b,a).\n";
  EXPECT_TRUE(says(attacks, "argumentation"));
  EXPECT_EQ(modelsOf(attacks), (AtomSets{{"arg(a)", "arg(b)", "att(b,a)"}}));
  EXPECT_TRUE(says("features\n  Shop\n    mandatory\n      Cart\n", "UVL"));
  EXPECT_TRUE(says("external(1,false).\nliteral_tuple(0).\nliteral_tuple(0,1).\noutput(e,0).\n", "reified"));
  EXPECT_TRUE(isQuiet(attacks + "minimize att*"));
  EXPECT_FALSE(says("features\n  -> price\n", "UVL"));
}

TEST(OtherFiles, AreNotSeenInLegalTextOrInAnOrdinarySlip) {
  EXPECT_EQ(modelsOf("cnf(c1,axiom,p)."), (AtomSets{{"cnf(c1,axiom,p)"}}));
  EXPECT_TRUE(refuses("a -> b\nb -> @", "2:6", "not part of the language"));
  EXPECT_TRUE(refuses("rain, sprinkler", "1:5", "expected an operator"));
}

TEST(OtherFiles, IncludeANetworkWithoutItsScenario) {
  const std::string facts = "variable(a).\nvariable(b).\nformula(a,0).\ndnf(0,1).\nclause(1,b,-1).\n";
  for (const std::string& network :
       {facts, std::string("a, !b\nb, a"), std::string("a *= not b"), std::string("a<-!b\n1")}) {
    EXPECT_TRUE(saysOnly(readProblem(network), "1:1", "need a scenario")) << network;
    EXPECT_EQ(readProblem(network).missing, Half::Scenario);
  }
  for (const char* const scenario : {"scenario(1).\ngoal(1,a,1).", "SC:b,SG:a\n1,1"})
    EXPECT_EQ(readProblem(scenario).missing, Half::Network) << scenario;
  EXPECT_FALSE(readProblem(facts, "saved.circ").diagnostics.failed());
}

}  // namespace
}  // namespace circlet::test
