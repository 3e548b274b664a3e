#include "sat/linear_guide.h"

namespace circlet {
namespace {

// A call with fewer conflicts is easy, and neither earns credit nor spends it.
constexpr int kEasyConflicts = 12;
// Blocking clauses can be legion, and they come after the theory's.
constexpr int kMostClauses = 100'000;

}  // namespace

bool LinearGuide::noteConflict(int64_t conflictsOfCall) {
  const int64_t now = trail_.work().spent();
  const int64_t ofConflict = now - std::exchange(lastConflictAt_, now);
  if (conflictsOfCall <= kEasyConflicts || consulting_ || (relaxation_ && !isOfUse())) return false;
  account_.add(ofConflict / share_);
  const int64_t size = trail_.nVars() + std::min(trail_.nClauses(), kMostClauses);
  // Without counts, the first look is only for groups, and is rarely of use.
  const int64_t least = hasCounts_ || relaxation_ ? 10'000 + 20 * size : 200'000 + 200 * size;
  if (account_.balance() < std::max(least, wanted_)) return false;
  extendRelaxation();
  consulting_ = isOfUse();
  share_ = std::max(share_, shares::kRelaxationUntried);
  pointFound_ = false;
  opening_ = account_.balance();
  return consulting_;
}

void LinearGuide::reward() {
  share_ = shares::kRelaxationThatHelps;
  account_.add(opening_ - account_.balance());
}

void LinearGuide::extendRelaxation() {
  Relaxation& relaxation = relaxation_ ? *relaxation_ : relaxation_.emplace(trail_.work());
  while (relaxation.simplex().variableCount() < trail_.nVars()) relaxation.addVariable(0);
  Lits lits;
  for (; clausesTaken_ < std::min(trail_.nClauses(), kMostClauses); ++clausesTaken_) {
    const Minisat::Clause& clause = trail_.clauseAt(trail_.givenClauses()[clausesTaken_]);
    lits.clear();
    for (int index = 0; index < clause.size(); ++index) lits.push_back(fromMinisat(clause[index]));
    relaxation.add(Constraint{lits});
  }
  for (Propagator* const propagator : propagators_) propagator->addInequalities(relaxation);
  relaxation.finishAdding();
}

std::optional<Inequality> LinearGuide::step() {
  if (!account_.inCredit()) {
    // Next time it may get to the end.
    consulting_ = false;
    wanted_ = std::min(shares::kLongestRelaxation, 2 * opening_);
    return std::nullopt;
  }
  const Account::Meter meter = account_.meter();
  Simplex& simplex = relaxation_->simplex();
  if (std::exchange(node_, Node::Open) == Node::New) {
    simplex.setRanges([&](Var var) {
      return trail_.isUnassigned(Lit::of(var)) ? std::nullopt : std::optional(trail_.isTrue(Lit::of(var)));
    });
  }
  const Simplex::State outcome = simplex.step();
  if (outcome == Simplex::State::Infeasible) return refutation();
  if (outcome == Simplex::State::Optimal) {
    node_ = Node::Feasible;
    if (!std::exchange(pointFound_, true)) share_ = std::min(shares::kRelaxationThatDoesNot, 2 * share_);
  }
  return std::nullopt;
}

// Rounding may have spoilt it, and the search then goes on without.
std::optional<Inequality> LinearGuide::refutation() {
  std::optional<Inequality> sum = relaxation_->refutation();
  Weight reachable = 0;
  for (const Summand term : sum ? sum->terms : std::vector<Summand>())
    reachable += trail_.isFalse(term.lit) ? 0 : term.factor;
  if (sum && reachable < sum->bound) return sum;
  relaxation_->simplex().startAfresh();
  node_ = Node::Feasible;
  return std::nullopt;
}

Var LinearGuide::mostFractional() {
  const Var var = relaxation_->simplex().mostFractional();
  return var >= 0 && trail_.mayBranchOn(var) && trail_.isUnassigned(Lit::of(var)) ? var : -1;
}

Lit LinearGuide::rounded(Lit lit) {
  const Simplex& simplex = relaxation_->simplex();
  if (!lit.exists() || lit.var() >= simplex.variableCount()) return lit;
  return Lit::of(lit.var(), simplex.valueOf(lit.var()) > 0.5);
}

}  // namespace circlet
