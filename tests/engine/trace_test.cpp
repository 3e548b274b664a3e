#include "random_theory.h"

namespace circlet::test {
namespace {

// Follows a trace on the theory's explicit models, so that each claim in it can be checked by counting.
class TraceChecker {
 public:
  TraceChecker(const RandomTheory& theory, bool ordered)
      : theory_(theory), ordered_(ordered), left_(theory.models()) {}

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
      if (!core.relaxation) define({core.fresh[index], index + 2, core.core});
      objective_.insert(core.fresh[index]);
    }
    if (core.relaxation) expectRelaxation(*core.relaxation);
    EXPECT_EQ(core.lowerBound, ++bound_);
    for (const Point point : left_) {
      const auto isTrue = [&](const std::string& name) { return holds(name, point); };
      EXPECT_EQ(bound_ + std::count_if(objective_.begin(), objective_.end(), isTrue),
                theory_.sizeOfPoint(point));
    }
  }

  void operator()(const step::Model& model) {
    EXPECT_TRUE(!ordered_ || sizeOf(model.objective) == bound_);
    for (const auto& [member, value, decided] : trail_)
      EXPECT_EQ(std::count(model.objective.begin(), model.objective.end(), member), value ? 1 : 0);
  }

  void operator()(const step::Ask& /*ask*/) {}
  void operator()(const step::Exhausted& /*exhausted*/) { (*this)(step::End{}); }
  void operator()(const step::Bound& bound) { bound_ = bound.size; }

  void operator()(const step::Candidate& candidate) {
    below_ = left_;
    const Names& members = candidate.model.objective;
    std::erase_if(below_, [&](Point point) {
      const auto isNew = [&](const std::string& name) {
        return holds(name, point) && std::count(members.begin(), members.end(), name) == 0;
      };
      return ((point.atoms ^ bitsOf(candidate.model.atoms)) & theory_.fixed) != 0 ||
             std::any_of(objective_.begin(), objective_.end(), isNew);
    });
    EXPECT_FALSE(below_.empty()) << theory_.text;
  }

  void operator()(const step::Probe& probe) {
    asked_ = below_;
    std::erase_if(asked_, [&](Point point) { return countTrue(probe.oneOf, point) == 0; });
  }

  void operator()(const step::Refuted& refuted) {
    if (ordered_)
      std::erase_if(asked_ = left_, [&](Point point) { return theory_.sizeOfPoint(point) > bound_; });
    EXPECT_TRUE(asked_.empty()) << theory_.text;
    for (const Point point : below_) EXPECT_EQ(countTrue(refuted.backbone, point), sizeOf(refuted.backbone));
  }

  // What is not decided must follow from the decisions before it.
  void operator()(const step::Branch& branch) {
    trail_.resize(branch.kept);
    trail_.insert(trail_.end(), branch.added.begin(), branch.added.end());
    for (const Point point : left_) {
      const auto departs = std::find_if(trail_.begin(), trail_.end(), [&](const step::Branch::Value& entry) {
        return isDroppable(entry.member) ? entry.value < holds(entry.member, point)
                                         : entry.value != holds(entry.member, point);
      });
      EXPECT_TRUE(departs == trail_.end() || departs->decided) << theory_.text;
    }
  }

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
  // A selector may be true though its formula holds, and a Point has no such case.
  static bool isDroppable(const std::string& name) { return name.size() > 1; }

  void define(const step::Core::Meaning& meaning) {
    EXPECT_TRUE(meanings_.try_emplace(meaning.name, meaning.of, meaning.atLeast).second);
  }

  void expectRelaxation(const step::Core::Relaxation& relaxation) {
    for (const step::Core::Meaning& meaning : relaxation.meanings) define(meaning);
    for (const Point point : left_) {
      for (const NamedCount& count : relaxation.constraints)
        EXPECT_GE(countTrue(count.literals, point), count.atLeast);
    }
  }

  int countTrue(const std::vector<NamedLiteral>& lits, Point point) const {
    return static_cast<int>(std::count_if(lits.begin(), lits.end(), [&](const NamedLiteral& lit) {
      return holds(lit.name, point) == lit.value;
    }));
  }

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
  bool ordered_;
  std::vector<Point> left_;
  std::vector<Point> below_;  // the latest candidate
  std::vector<Point> asked_;
  std::vector<step::Branch::Value> trail_;
  std::set<std::string> objective_;
  std::map<std::string, std::pair<Names, int>> meanings_;
  int bound_ = 0;
  bool ended_ = false;
};

TEST(Trace, MakesOnlyTrueClaimsAndHasTheResultsOfANormalRun) {
  for (int seed = 0; seed < 3600 && !HasFailure(); ++seed) {
    const RandomTheory theory(seed);
    const Problem problem = problemOf(theory.text);
    const MethodTraits method = seed % 9 < 8 ? kMethods[seed % 9] : MethodTraits{"", Order::BySize, true};
    Enumeration run(problem,
                    {.witnessLimit = 0, .order = method.order, .trace = true, .method = method.name});
    TraceChecker checker(theory, method.order == Order::BySize);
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
