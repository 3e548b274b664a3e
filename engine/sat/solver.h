// An incremental SAT solver with assumptions, counts and weighted sums, which can pause in mid-search.
//
//   Solver solver(work);
//   const Lit a = Lit::of(solver.addVariable()), b = Lit::of(solver.addVariable());
//   solver.addClause(Lits{a, b});
//   solver.assume(Lits{~a, ~b});
//   if (co_await solver.solve() == Outcome::Unsatisfiable) use(solver.core());
#pragma once

#include <functional>
#include <memory>

#include "logic/circumscription.h"
#include "work/work.h"

namespace circlet {

class Cdcl;

enum class Outcome : uint8_t { Satisfiable, Unsatisfiable, Unknown };

class Solver {
 public:
  struct Counts {
    int64_t calls = 0;
    int64_t conflicts = 0;
    int64_t assignments = 0;  // by assumption, decision or propagation
  };

  struct TrailEntry {
    Lit lit;
    bool decided;
  };

  explicit Solver(Work& work);
  ~Solver();
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  // Building. All of it is allowed between calls of solve(), and all but load() also while one is paused.

  // Adds the variables, the theory and its loops. Call it first.
  Task<> load(const Circumscription& problem);
  Var addVariable();
  // A variable that is never branched on. Only for one that can be false whenever nothing forces it.
  Var addImpliedVariable();
  void addClause(LitSpan clause);
  // Clauses that can be dropped, all at once. What was learnt from them stays, so others that say as much
  // must take their place.
  void addReplaceableClause(LitSpan clause);
  void dropReplaceableClauses();
  // The constraint must be in one of the forms that a ConstraintList keeps.
  void add(const Constraint& constraint);
  // The same, for a search's own count of members. Unlike a count in the theory, that is no sign that the
  // linear relaxation will repay its work.
  void addCeiling(const Constraint& constraint);
  // A counter of true literals, to which limits can be added at any time.
  int addCounter(LitSpan inputs);
  // At most `bound` of the counter's inputs are true, or else `escape` is.
  void addLimit(int counter, int bound, Lit escape = {});
  // Makes this literal true for good, and stops keeping the weighted sums that it is the escape of.
  void release(Lit escape);

  // Steering.

  // Whether a hard call may consult the linear relaxation, and may find its core in the proof.
  void allow(bool relaxation, bool proofCores);
  // Has the search decide a variable even though no constraint mentions it.
  void branchOn(Var var);
  // Tries this value first, until the search has given the variable another.
  void suggest(Lit lit);
  // Tries this value first, always.
  void prefer(Lit lit);
  // Branches on these before anything else, so a model has a subset-maximal set of them. Those of a lower
  // level, by variable, come first. That can make a call far harder. So once a call has taken `patience`,
  // they only stay preferred values.
  void branchFirstOn(LitSpan lits, const Preferences& levels = {}, int64_t patience = Work::kUnlimited);
  bool hasLostPatience() const { return lostPatience_; }
  // Moves these up in the order of branching, as a conflict on them would.
  void branchSoonerOn(LitSpan lits);
  // Calls back with each literal of branchFirstOn() just before it is decided, when all else is propagated.
  void beforeFirstBranch(std::function<void(Lit)> observer);
  // The values that their variables have now, in the order in which they got them.
  std::vector<TrailEntry> firstBranchTrail() const;

  // Solving.

  // Assumptions for all later calls. They share one decision level, which restarts and new clauses keep.
  void assume(LitSpan assumptions);
  // `stack` holds further assumptions, a decision level each; what it shares with the last call is kept.
  // Unknown means that `budget`, in units of work, ran out.
  Task<Outcome> solve(LitSpan stack = {}, int64_t budget = Work::kUnlimited);

  int64_t lastCallWork() const { return lastCallWork_; }
  Counts counts() const;

  // Those of the literals that follow from the constraints by propagation alone.
  Lits factsAmong(LitSpan lits);
  // Assumes the literals in turn, leaves out each that propagation refutes, and gives a core for it. The
  // assumptions of assume() play no part.
  std::vector<Lits> coresByPropagation(LitSpan lits, int64_t budget);

  // After Satisfiable, and until the next change. A variable that nothing mentions is false.
  bool holds(Lit lit) const;
  void copyModel(std::span<const Var> variables, Assignment& model) const;
  // The assumptions and decisions from which a true literal follows.
  Lits causesOf(Lit lit);
  // Literals over visible variables that, with the assumptions, force the model's value on all visible ones.
  Lits branchingLiterals(const std::vector<bool>& visible) const;

  // After Unsatisfiable: assumptions that cannot hold together. Empty means that there is no model at all.
  const Lits& core() const;
  // Leaves those of the assumptions that are in the core, in their order, and gives the others.
  Lits keepBlamed(Lits& assumptions) const;

 private:
  void insert(const Constraint& constraint);

  Work& work_;
  std::unique_ptr<Cdcl> cdcl_;
  int64_t lastCallWork_ = 0;
  int64_t calls_ = 0;
  int64_t patience_ = Work::kUnlimited;
  bool lostPatience_ = false;
};

}  // namespace circlet
