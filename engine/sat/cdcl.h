// MiniSat with a search loop of our own. Its clause arena, propagation, conflict analysis and variable order
// are used as they are. Only this folder includes this header; everyone else uses Solver.
#pragma once

#include "linear/relaxation.h"
#include "sat/foundations.h"
#include "sat/minisat.h"
#include "sat/solver.h"

namespace circlet {

class Cdcl final : public Minisat::Solver {
  using CRef = Minisat::CRef;

 public:
  explicit Cdcl(Work& work);

  // search_loop.cpp
  Var addVariable(bool branching);
  void insertClause(LitSpan clause);
  void suggest(Lit lit);
  void branchFirstOn(LitSpan lits, const Preferences& levels);
  void branchSoonerOn(LitSpan lits);
  void branchFreely();
  void observeFirstBranches(std::function<void(Lit)> observer) { firstObserver_ = std::move(observer); }
  std::vector<circlet::Solver::TrailEntry> firstBranchTrail() const;
  // Unknown when a pause is due or the work has reached `deadline`. The next call goes on from there.
  Outcome run(int64_t deadline);
  Lits factsAmong(LitSpan lits);
  bool holds(Lit lit) const { return isTrue(Lit::of(lit.var())) == lit.positive(); }

  // assumptions.cpp
  void keepAssumptions(LitSpan lits);
  void stackAssumptions(LitSpan lits);
  Lits branchingLiterals(const std::vector<bool>& visible) const;
  const Lits& core() const { return core_; }

  // cardinality.cpp
  int addCounter(LitSpan inputs);
  void addLimit(int counterIndex, int bound, Lit escape);
  void garbageCollect() override;

  // weighted_sums.cpp
  void addSum(const Constraint& constraint) { setSum(sizeOf(sums_), constraint); }
  void dropEscapedSums();

  // loop_clauses.cpp
  void addLoops(const Loops& loops);

  // learnt_clauses.cpp
  void insertReplaceable(LitSpan clause);
  void dropReplaceable();

  // counting.cpp
  void expectCounting() { counting_.hasCounts = true; }

 private:
  // Level 0 holds facts, level 1 the kept assumptions, and each stacked assumption has a level of its own.
  static constexpr int kKeptLevel = 1;
  static constexpr int kForgettingInterval = 2000;  // conflicts

  struct FirstOrderLt {
    VarOrderLt moreActive;
    const std::vector<int>& levels;
    bool operator()(Var a, Var b) const {
      return levels.empty() || levels[a] == levels[b] ? moreActive(a, b) : levels[a] < levels[b];
    }
  };

  struct Limit {
    int bound;
    Lit escape;
    CRef reason = Minisat::CRef_Undef;
    CRef conflict = Minisat::CRef_Undef;
  };

  struct Counter {
    Lits inputs;
    int factCount = 0;          // inputs that were true at level 0 when it was made, and are not listed
    Lits trueInputs;            // in the order of the trail
    std::vector<Limit> limits;  // by ascending bound
    int limitsTaken = 0;        // by the relaxation
  };

  struct CounterWatch {
    int counter;
    bool counted;  // else the literal is the negation of an escape
  };

  struct SumInput {
    Lit lit;
    Weight weight;
  };

  struct Sum {
    Weight slack;  // the capacity, less the true inputs
    Lit escape;
    std::vector<SumInput> inputs = {};      // the heaviest first
    std::vector<SumInput> trueInputs = {};  // in the order of the trail
    bool taken = false;                     // by the relaxation, or of no use to it
  };

  struct SumWatch {
    int sum;
    Weight weight;  // 0 for the negation of the escape
  };

  struct SumReason {
    int level;
    CRef clause;
  };

  struct Counting {
    enum class Node : uint8_t { New, Open, Feasible };

    std::optional<Relaxation> relaxation;
    int clausesTaken = 0;
    bool hasCounts = false;  // in the theory
    bool consulting = false;
    bool pointFound = false;  // since consulting began
    Node node = Node::New;    // what the relaxation knows of the trail as it is
    int callConflicts = 0;
    int64_t lastConflictAt = 0;
    int share = 2;
    int64_t credit = 0;
    int64_t wanted = 0;           // before consulting begins again
    int64_t opening = 0;          // the credit when consulting began
    std::vector<int> learntSums;  // the oldest first
  };

  bool isTrue(Lit lit) const { return Minisat::toInt(value(toMinisat(lit))) == 0; }
  bool isFalse(Lit lit) const { return isTrue(~lit); }
  bool isUnassigned(Lit lit) const { return Minisat::toInt(assigns[lit.var()]) >= 2; }
  int assumptionLevels() const { return kKeptLevel + sizeOf(stacked_); }

  // search_loop.cpp
  CRef propagateAll();
  void backtrack(int target);
  void learnFrom(CRef conflictClause);
  bool branchesFirst(Var var) const { return var < sizeOf(firstBranch_) && firstBranch_[var].exists(); }
  bool branch();

  // assumptions.cpp
  bool assumeNext();
  void blameAssumptions(const Minisat::Clause& falsified);
  void blameAssumptionsFor(Lit refuted);
  void collectCore(int marked);

  // cardinality.cpp
  void watchCounter(Lit lit, CounterWatch watch);
  CRef propagateCounters();
  CRef enforce(Counter& counter);
  CRef explain(CRef& scratch, const Counter& counter, const Limit& limit, int inputCount);
  void uncount(int trailSize);

  // weighted_sums.cpp
  void setSum(int place, const Constraint& constraint);
  CRef propagateSums();
  CRef enforce(const Sum& sum, Weight loaded);
  CRef explain(const Sum& sum, Weight spare, Lit implied);
  void unload(int target);
  bool sumReasonsPileUp() const;

  // loop_clauses.cpp
  CRef propagateLoops();
  CRef keepLoopClause(int firstFalse);
  void unwindLoops(int trailSize);

  // counting.cpp
  void earnCredit();
  void extendRelaxation();
  static Inequality inequalityOf(const Counter& counter);
  static Inequality inequalityOf(const Sum& sum);
  void consult();
  void learnRefutation();
  Lit followPoint();
  void rewardConsulting();

  // learnt_clauses.cpp
  int glueOf(const Minisat::vec<Minisat::Lit>& clause);
  CRef keepLearnt(const Minisat::vec<Minisat::Lit>& clause, int glue);
  bool restartDue() const;
  bool forgettingDue() const {
    return conflicts >= nextForgetting_ || learnts_literals > mostLearntLiterals_;
  }
  void forgetLearnts();

  Work& work_;
  Lits firstBranch_;              // by variable: the literal, for those that are branched on first
  std::vector<int> firstLevels_;  // by variable; empty if all are 0
  Minisat::Heap<FirstOrderLt> firstOrder_;
  std::function<void(Lit)> firstObserver_;
  Minisat::vec<Minisat::Lit> clause_;

  Lits kept_;
  Lits stacked_;
  Lits core_;

  std::vector<Counter> counters_;
  std::vector<int> watchListOf_;  // by literal; 0 is the empty list
  std::vector<std::vector<CounterWatch>> counterWatches_{1};
  int counterHead_ = 0;  // the trail before this is counted

  std::vector<Sum> sums_;
  std::vector<std::vector<SumWatch>> sumWatches_;  // by literal
  std::vector<SumReason> sumReasons_;
  int sumHead_ = 0;  // the trail before this is loaded

  std::optional<Foundations> foundations_;
  int loopHead_ = 0;  // they know of the trail before this

  Counting counting_;

  std::vector<uint64_t> levelStamps_;
  double recentGlue_ = 0;
  double usualGlue_ = 0;
  int conflictsSinceRestart_ = 0;
  uint64_t nextForgetting_ = kForgettingInterval;
  int forgettings_ = 0;
  uint64_t mostLearntLiterals_ = 1 << 23;  // for clauses so long that a few of them fill the memory
};

}  // namespace circlet
