#include "random_theory.h"

namespace circlet::test {
namespace {

// Follows a trace on the theory's explicit models, so that each claim in it can be checked by counting.
class TraceChecker {
 public:
  explicit TraceChecker(const RandomTheory& theory) : theory_(theory), left_(theory.models()) {}

  void operator()(const step::Start& start) {
    objective_.insert(start.objective.begin(), start.objective.end());
  }
  void operator()(const step::Solve& /*solve*/) {}
  void operator()(const step::Witness& /*witness*/) {}

  void operator()(const step::Core& core) {
    expectCore(core.found);
    expectCore(core.core);
    EXPECT_EQ(core.fresh.size() + 1, core.core.size());
    for (const std::string& name : core.core) objective_.erase(name);
    for (int index = 0; index < sizeOf(core.fresh); ++index) {
      EXPECT_TRUE(meanings_.try_emplace(core.fresh[index], core.core, index + 2).second);
      objective_.insert(core.fresh[index]);
    }
    EXPECT_EQ(core.lowerBound, ++cores_);
  }

  void operator()(const step::Model& model) { EXPECT_EQ(sizeOf(model.objective), cores_); }

  void operator()(const step::Block& block) {
    std::erase_if(left_, [&](Point point) {
      return std::all_of(block.context.begin(), block.context.end(),
                         [&](const NamedLiteral& lit) { return holds(lit.name, point) == lit.value; }) &&
             std::all_of(block.objective.begin(), block.objective.end(),
                         [&](const std::string& name) { return holds(name, point); });
    });
  }

  void operator()(const step::End& /*end*/) {
    EXPECT_TRUE(left_.empty());
    ended_ = true;
  }

  bool ended() const { return ended_; }

 private:
  // A y atom is given the least value that its constraint allows.
  bool holds(const std::string& name, Point point) const {
    if (name.size() == 1) return (point.atoms >> (name[0] - 'a') & 1) != 0;
    if (name[0] == 's') return (point.dropped >> (std::stoi(name.substr(1)) - 1) & 1) != 0;
    const auto& [inputs, atLeast] = meanings_.at(name);
    return std::count_if(inputs.begin(), inputs.end(),
                         [&](const std::string& input) { return holds(input, point); }) >= atLeast;
  }

  void expectCore(const Names& core) const {
    for (const std::string& name : core)
      EXPECT_TRUE(objective_.contains(name)) << name << " is not in O in\n" << theory_.text;
    for (const Point point : left_) {
      EXPECT_TRUE(
          std::any_of(core.begin(), core.end(), [&](const std::string& name) { return holds(name, point); }))
          << "a core is satisfiable in\n"
          << theory_.text;
    }
  }

  const RandomTheory& theory_;
  std::vector<Point> left_;
  std::set<std::string> objective_;
  std::map<std::string, std::pair<Names, int>> meanings_;
  int cores_ = 0;
  bool ended_ = false;
};

TEST(Trace, HasTrueCoresAndTheResultsOfANormalRun) {
  for (int seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    const RandomTheory theory(seed);
    const Problem problem = problemOf(theory.text);
    Enumeration run(problem, {.witnessLimit = 0, .trace = true});
    TraceChecker checker(theory);
    std::vector<Row> rows;
    for (Status status = Status::Running; status == Status::Running;) {
      status = run.advance(1'000'000);
      for (const Step& step : run.takeSteps()) std::visit(checker, step);
      appendRows(problem, run.results().take(), rows);
    }
    EXPECT_TRUE(checker.ended());
    const std::vector<Row> normal = rowsOf(problem, {.witnessLimit = 0});
    EXPECT_EQ(atomSetsOf(rows), atomSetsOf(normal)) << theory.text;
    EXPECT_EQ(setsOf(rows), setsOf(normal)) << theory.text;
  }
}

TEST(Trace, NeverGivesAFreshAtomTheNameOfOneInTheTheory) {
  const Problem problem = problemOf("minimize *\ny1 | y2");
  Enumeration run(problem, {.trace = true});
  Names fresh;
  while (fresh.empty() && run.advance(1'000'000) == Status::Running) {
    for (const Step& step : run.takeSteps()) {
      if (const auto* core = std::get_if<step::Core>(&step)) fresh = core->fresh;
    }
  }
  EXPECT_EQ(fresh, Names{"y'1"});
}

}  // namespace
}  // namespace circlet::test
