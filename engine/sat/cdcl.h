// MiniSat with a search loop of our own. Its clause arena, propagation, conflict analysis and variable order
// are used as they are. Only this folder includes this header; everyone else uses Solver.
#pragma once

#include "sat/counters.h"
#include "sat/foundations.h"
#include "sat/linear_guide.h"
#include "sat/proof_graph.h"
#include "sat/solver.h"
#include "sat/unfounded_check.h"
#include "sat/weighted_sums.h"

namespace circlet {

class Cdcl final : public Trail {
 public:
  explicit Cdcl(Work& work);

  void allow(bool relaxation, bool proofCores) {
    mayRelax_ = relaxation;
    mayProve_ = proofCores;
  }

  // branching.cpp
  Var addVariable(bool branching);
  void branchOn(Var var) { exclude(var, kOnlyImplied, false); }
  void prefer(Lit lit) { setPolarity(lit.var(), Minisat::lbool(!lit.positive())); }
  void suggest(Lit lit);
  void branchFirstOn(LitSpan lits, const Preferences& levels);
  void branchSoonerOn(LitSpan lits);
  void branchFreely();
  void observeFirstBranches(std::function<void(Lit)> observer) { firstObserver_ = std::move(observer); }
  std::vector<circlet::Solver::TrailEntry> firstBranchTrail() const;

  // search_loop.cpp
  // Unknown when a pause is due or the work has reached `deadline`. The next call goes on from there.
  Outcome run(int64_t deadline);
  Lits factsAmong(LitSpan lits);
  bool holds(Lit lit) const { return isTrue(Lit::of(lit.var())) == lit.positive(); }

  // assumptions.cpp
  void keepAssumptions(LitSpan lits);
  void stackAssumptions(LitSpan lits);
  Lits branchingLiterals(const std::vector<bool>& visible) const;
  Lits causesOf(Lit lit);
  std::vector<Lits> coresByPropagation(LitSpan lits, int64_t deadline);
  const Lits& core() const { return core_; }

  // constraints.cpp
  void insertClause(LitSpan clause);
  void insertReplaceable(LitSpan clause);
  void dropReplaceable();
  int addCounter(LitSpan inputs);
  void addLimit(int counter, int bound, Lit escape);
  void addSum(const Constraint& constraint);
  void dropEscapedSums();
  void addLoops(const Loops& loops);
  void expectCounts() { guide_.expectCounts(); }
  void garbageCollect() override;

 private:
  // Level 0 holds facts, level 1 the kept assumptions, and each stacked assumption has a level of its own.
  static constexpr int kKeptLevel = 1;
  static constexpr int kForgettingInterval = 2000;  // conflicts

  // Why MiniSat does not branch on a variable. These are bits.
  enum Exclusion : uint8_t { kOnlyImplied = 1, kFirst = 2, kKept = 4 };

  struct FirstOrderLt {
    VarOrderLt moreActive;
    const std::vector<int>& levels;
    bool operator()(Var a, Var b) const {
      return levels.empty() || levels[a] == levels[b] ? moreActive(a, b) : levels[a] < levels[b];
    }
  };

  int assumptionLevels() const { return kKeptLevel + sizeOf(stacked_); }

  // search_loop.cpp
  CRef propagateAll();
  void backtrack(int target);
  void learnFrom(CRef conflictClause);
  void consultGuide();
  std::optional<Outcome> judgeModel();

  // branching.cpp
  void exclude(Var var, Exclusion why, bool excluded);
  bool branchesFirst(Var var) const { return firstBranch_[var].exists(); }
  bool branch();

  // assumptions.cpp
  bool assumeNext();
  void blame(const Minisat::Clause& falsified);
  void blame(Lit assigned);
  void blamePremisesOf(CRef clause);
  void clearBlame();
  Lits takeBlamedDecisions();
  void takeCore();

  // hard_calls.cpp
  void considerProof(const Minisat::vec<Minisat::Lit>& learnt);
  void disguiseKeptLevel();
  void notePremises(CRef conflict, const Minisat::vec<Minisat::Lit>& learnt);
  void dropProof();

  // constraints.cpp
  void enlist(Propagator& propagator);
  bool explanationsPileUp() const;

  // learnt_clauses.cpp
  int glueOf(const Minisat::vec<Minisat::Lit>& clause);
  CRef keepWithGlue(const Minisat::vec<Minisat::Lit>& clause, int glue);
  bool restartDue() const;
  bool forgettingDue() const {
    return conflicts >= nextForgetting_ || learnts_literals > mostLearntLiterals_;
  }
  void forgetLearnts();

  std::vector<uint8_t> exclusions_;  // by variable
  Lits firstLits_;
  Lits firstBranch_;              // by variable: the literal, for those that are branched on first
  std::vector<int> firstLevels_;  // by variable; empty if all are 0
  Minisat::Heap<FirstOrderLt> firstOrder_;
  std::function<void(Lit)> firstObserver_;
  Minisat::vec<Minisat::Lit> clause_;

  Lits kept_;
  Lits stacked_;
  Lits core_;
  Lits blamed_;  // true literals, each marked as seen

  Counters counters_{*this};
  WeightedSums sums_{*this};
  std::optional<Foundations> foundations_;
  std::unique_ptr<UnfoundedCheck> unfounded_;
  std::vector<Propagator*> propagators_;  // those that have a constraint
  LinearGuide guide_{*this, propagators_};

  bool mayRelax_ = true;
  bool mayProve_ = true;
  uint64_t conflictsBeforeCall_ = 0;
  double recentAssumptions_ = 0;  // in a learnt clause
  std::optional<ProofGraph> proof_;
  int disguisedEnd_ = 0;  // on the trail

  std::vector<uint64_t> levelStamps_;
  double recentGlue_ = 0;
  double usualGlue_ = 0;
  int conflictsSinceRestart_ = 0;
  uint64_t nextForgetting_ = kForgettingInterval;
  int forgettings_ = 0;
  uint64_t mostLearntLiterals_ = 1 << 23;  // for clauses so long that a few of them fill the memory
};

}  // namespace circlet
