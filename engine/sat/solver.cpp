#include "sat/solver.h"

#include "sat/cdcl.h"

namespace circlet {

Solver::Solver(Work& work) : work_(work), cdcl_(std::make_unique<Cdcl>(work)) {}
Solver::~Solver() = default;

Task<> Solver::load(const Circumscription& problem) {
  for (Var var = 0; var < problem.variableCount; ++var) {
    addImpliedVariable();
    work_.charge(10);
    co_await work_.pause();
  }
  for (const Lit lit : problem.objective) branchOn(lit.var());
  for (const Var var : problem.fixed) branchOn(var);
  for (const Var var : problem.loops.variables()) branchOn(var);
  if (!problem.loops.empty()) cdcl_->addLoops(problem.loops);
  for (int index = 0; index < problem.theory.size(); ++index) {
    add(problem.theory[index]);
    co_await work_.pauseOrPassTurn();
  }
}

Var Solver::addVariable() { return cdcl_->addVariable(true); }
Var Solver::addImpliedVariable() { return cdcl_->addVariable(false); }
void Solver::addClause(LitSpan clause) { cdcl_->insertClause(clause); }
void Solver::addReplaceableClause(LitSpan clause) { cdcl_->insertReplaceable(clause); }
void Solver::dropReplaceableClauses() { cdcl_->dropReplaceable(); }
int Solver::addCounter(LitSpan inputs) { return cdcl_->addCounter(inputs); }
void Solver::addLimit(int counter, int bound, Lit escape) { cdcl_->addLimit(counter, bound, escape); }

void Solver::add(const Constraint& constraint) {
  if (!constraint.isClause()) cdcl_->expectCounts();
  insert(constraint);
}

void Solver::addCeiling(const Constraint& constraint) { insert(constraint); }

void Solver::insert(const Constraint& constraint) {
  for (const Lit lit : constraint.lits) branchOn(lit.var());
  if (constraint.escape.exists()) branchOn(constraint.escape.var());
  if (constraint.isClause()) {
    addClause(constraint.lits);
  } else if (constraint.isWeighted()) {
    cdcl_->addSum(constraint);
  } else {
    addLimit(addCounter(negated(constraint.lits)),
             sizeOf(constraint.lits) - static_cast<int>(constraint.bound), constraint.escape);
  }
}

void Solver::release(Lit escape) {
  addClause(LitSpan(&escape, 1));
  cdcl_->dropEscapedSums();
}

void Solver::allow(bool relaxation, bool proofCores) { cdcl_->allow(relaxation, proofCores); }
void Solver::branchOn(Var var) { cdcl_->branchOn(var); }
void Solver::suggest(Lit lit) { cdcl_->suggest(lit); }
void Solver::prefer(Lit lit) { cdcl_->prefer(lit); }
void Solver::branchFirstOn(LitSpan lits, const Preferences& levels, int64_t patience) {
  cdcl_->branchFirstOn(lits, levels);
  patience_ = patience;
  lostPatience_ = false;
}
void Solver::branchSoonerOn(LitSpan lits) { cdcl_->branchSoonerOn(lits); }
void Solver::beforeFirstBranch(std::function<void(Lit)> observer) {
  cdcl_->observeFirstBranches(std::move(observer));
}
std::vector<Solver::TrailEntry> Solver::firstBranchTrail() const { return cdcl_->firstBranchTrail(); }

void Solver::assume(LitSpan assumptions) { cdcl_->keepAssumptions(assumptions); }

Task<Outcome> Solver::solve(LitSpan stack, int64_t budget) {
  ++calls_;
  cdcl_->stackAssumptions(stack);
  for (lastCallWork_ = 0;;) {
    const int64_t before = work_.spent();
    const Outcome outcome = cdcl_->run(before + std::min(budget, patience_) - lastCallWork_);
    lastCallWork_ += work_.spent() - before;
    if (outcome != Outcome::Unknown || lastCallWork_ >= budget) co_return outcome;
    if (lastCallWork_ >= patience_) {
      cdcl_->branchFreely();
      patience_ = Work::kUnlimited;
      lostPatience_ = true;
    }
    co_await work_.pauseOrPassTurn();
  }
}

Solver::Counts Solver::counts() const {
  return {calls_, static_cast<int64_t>(cdcl_->conflicts), static_cast<int64_t>(cdcl_->propagations)};
}

Lits Solver::factsAmong(LitSpan lits) { return cdcl_->factsAmong(lits); }

std::vector<Lits> Solver::coresByPropagation(LitSpan lits, int64_t budget) {
  return cdcl_->coresByPropagation(lits, work_.spent() + budget);
}

bool Solver::holds(Lit lit) const { return cdcl_->holds(lit); }

void Solver::copyModel(std::span<const Var> variables, Assignment& model) const {
  for (const Var var : variables) model.set(Lit::of(var, cdcl_->holds(Lit::of(var))));
  work_.charge(sizeOf(variables) / 8);
}

Lits Solver::causesOf(Lit lit) { return cdcl_->causesOf(lit); }

Lits Solver::branchingLiterals(const std::vector<bool>& visible) const {
  return cdcl_->branchingLiterals(visible);
}

const Lits& Solver::core() const { return cdcl_->core(); }

Lits Solver::keepBlamed(Lits& assumptions) const {
  Lits blamed = core();
  std::sort(blamed.begin(), blamed.end());
  Lits kept;
  Lits others;
  for (const Lit lit : assumptions)
    (std::binary_search(blamed.begin(), blamed.end(), lit) ? kept : others).push_back(lit);
  assumptions = std::move(kept);
  return others;
}

}  // namespace circlet
