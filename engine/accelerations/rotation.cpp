#include "accelerations/rotation.h"

#include <cassert>

#include "work/shares.h"

namespace circlet {
namespace {

// A deeper repair finds more, but mostly slower than the solver would.
constexpr int kMostBranchings = 2;
constexpr int kMostFlips = 30;
constexpr int kLongestRest = 4;
constexpr int kMostMisses = 4;
constexpr int kMostBrokenAtStart = 24;
constexpr int kMostBroken = 4;

constexpr int kMostDeepBranchings = 6;
constexpr int kFewestDeepFlips = 150;
constexpr int kMostDeepFlips = 3000;
constexpr int kWorkOfAFlip = 30;
constexpr int kLongestPath = 200;  // each flip of it is on the stack

}  // namespace

bool Rotation::suits(const SearchContext& context) {
  return context.options.accelerations.rotation && context.ranking.membersAreAlike() &&
         FlipState::suits(context.whole);
}

Rotation::Rotation(const SearchContext& context)
    : context_(context),
      problem_(context.whole),
      variables_(problem_.usedVariables()),
      state_(context.whole, context.work),
      index_(context.found, context.work),
      model_(context.whole.variableCount),
      effects_(2 * static_cast<size_t>(context.whole.variableCount), Effect::Free),
      records_(context.whole.variableCount),
      swaps_(context.whole, effects_, state_),
      isAwake_(problem_.variableCount),
      deepRepairs_(context.work),
      barriers_(effects_.size()) {
  for (const Lit lit : context.whole.objective) {
    effects_[lit.index()] = Effect::Costly;
    barriers_[lit.index()] = kCostly;
    effects_[(~lit).index()] = Effect::Saving;
  }
  for (const Var var : context.whole.fixed) {
    effects_[Lit::of(var).index()] = effects_[(~Lit::of(var)).index()] = Effect::Fixed;
  }
}

Task<> Rotation::explore(const MinimalModel& start, int64_t price) { co_await spread(start, price); }

Task<int64_t> Rotation::exploreWithout(const std::vector<Var>& barred, const MinimalModel& start,
                                       int64_t price) {
  certified_ = true;
  for (const Var var : barred) setBarrier(var, kBarred, true);
  const int64_t found = co_await spread(start, price);
  for (const Var var : barred) setBarrier(var, kBarred, false);
  co_return found;
}

Task<int64_t> Rotation::spread(const MinimalModel& start, int64_t price) {
  Work& work = context_.work;
  const int size = certified_ ? SetIndex::kAnySize : sizeOf(start.trueObjective);
  int64_t found = 0;
  co_await index_.update(size);
  moveTo(start);
  price_ += (price - price_) / 8;
  if (context_.options.accelerations.deepRotation) deepRepairs_.add(price_ / shares::kDeepRotation);
  deepRepairs_.capAt(shares::kModelsSavedUpFor * price_);
  awake_.clear();
  wakeAll();
  moves_.push_back({0, 0, 0, sizeOf(awake_), 0, Stage::New, true});
  while (!moves_.empty()) {
    if (!enterTopMove()) continue;
    for (const Lit flip : starts_) {
      size_t next = moves_.size();
      deep_ ? tryStartDeeply(flip) : tryStart(flip);
      yield_ += (static_cast<double>(moves_.size() - next) - yield_) / 256;
      for (; next < moves_.size(); ++next, ++found) {
        applyToModel(flipsOf(moves_[next]), false);
        assert(model_.trueObjective.size() == start.trueObjective.size() &&
               problem_.isSatisfiedBy(model_.values));
        co_await context_.reporter.accept(model_);
        applyToModel(flipsOf(moves_[next]), true);
      }
      co_await work.pause();
    }
    index_.skipFound();
    co_await work.pauseOrPassTurn();
    if (index_.behind()) co_await index_.update(size);
  }
  co_return found;
}

// Goes to its model, to repair from there. If that is done, takes the move back and gives false.
bool Rotation::enterTopMove() {
  Move& move = moves_.back();
  deep_ = move.stage == Stage::Explored && move.deepens && deepRepairs_.inCredit() &&
          deepFlips() >= kFewestDeepFlips;
  if (move.stage != Stage::New && !deep_) {
    take(move, true);
    flips_.resize(move.begin);
    awake_.resize(move.awakeBefore);
    moves_.pop_back();
    return false;
  }
  if (!deep_) {
    take(move, false);
    move.awakeBefore = sizeOf(awake_);
  }
  move.stage = deep_ ? Stage::Deepened : Stage::Explored;
  listStarts(move);
  return true;
}

// The starts of one model together may take as long as the solver does for one.
int Rotation::deepFlips() const {
  const int64_t flips =
      price_ / kWorkOfAFlip / std::max(1, sizeOf(model_.trueObjective) + sizeOf(problem_.fixed));
  return static_cast<int>(std::min<int64_t>(flips, kMostDeepFlips));
}

void Rotation::moveTo(const MinimalModel& start) {
  if (context_.options.accelerations.swaps) swaps_.learn(model_.trueObjective, start.values);
  for (const Var var : variables_) {
    const Lit lit = start.values.trueLiteral(var);
    if (!state_.holds(lit)) state_.flip(lit);
    model_.values.set(lit);
  }
  context_.work.charge(sizeOf(variables_) / 4);
  model_.trueObjective = start.trueObjective;
  context_.found.keyOf(model_, key_);
  hash_ = SetIndex::hashOf(key_);
}

void Rotation::wakeAll() {
  for (const Lit member : model_.trueObjective) awake_.push_back(member.var());
  awake_.insert(awake_.end(), problem_.fixed.begin(), problem_.fixed.end());
}

void Rotation::listStarts(const Move& move) {
  const auto markAwake = [&](bool awake) {
    for (int index = move.awakeBegin; index < move.awakeEnd; ++index) isAwake_[awake_[index]] = awake;
    for (const Lit flip : flipsOf(move)) isAwake_[flip.var()] = awake;
  };
  const bool allAwake = deep_ || yield_ > 1;
  const auto consider = [&](Lit flip) {
    if ((allAwake || isAwake_[flip.var()]) && !isBarred(flip)) starts_.push_back(flip);
  };
  starts_.clear();
  markAwake(true);
  for (const Lit lit : model_.trueObjective) consider(~lit);
  for (const Var var : problem_.fixed) consider(~model_.values.trueLiteral(var));
  markAwake(false);
  awakeBegin_ = sizeOf(awake_);
  if (deep_) wakeAll();
  context_.work.charge((sizeOf(model_.trueObjective) + sizeOf(problem_.fixed)) / 3);
}

// Each model that it finds earns what the solver would have taken.
void Rotation::tryStartDeeply(Lit flip) {
  const Account::Meter meter = deepRepairs_.meter();
  const int movesBefore = sizeOf(moves_);
  repairFrom(flip, deepFlips(), kMostDeepBranchings);
  deepRepairs_.add(price_ * (sizeOf(moves_) - movesBefore));
}

void Rotation::tryStart(Lit flip) {
  awake_.push_back(flip.var());
  for (Swap& swap : swaps_.losing(flip.var())) trySwap(swap);
  Record& record = records_[flip.var()];
  if (record.rest > 0) {
    --record.rest;
    return;
  }
  repairFrom(flip, kMostFlips, kMostBranchings);
  if (reachedSet_) {
    record.failures = 0;
  } else {
    if (record.failures < kLongestRest) ++record.failures;
    record.rest = (1 << record.failures) / 2;
  }
}

// The other flips may have been made already, and a short repair may follow.
void Rotation::trySwap(Swap& swap) {
  context_.work.charge(3);
  const auto isMade = [&](Lit flip) { return state_.holds(flip); };
  const auto isShut = [&](Lit flip) { return isMade(flip) || isBarred(flip); };
  if (swap.misses > kMostMisses || std::any_of(swap.ofMembers.begin(), swap.ofMembers.end(), isShut)) return;
  uint64_t hash = hash_ + swap.hashChange;
  if (index_.met(hash)) return;

  std::swap(hash_, hash);
  for (const Lit flip : swap.flips) {
    if (isMade(flip)) continue;
    path_.push_back(flip);
    setLocked(flip.var(), true);
    state_.flip(flip, [&](int constraint) { broken_.push_back(constraint); });
  }
  std::erase_if(broken_, [&](int constraint) { return !state_.broken(constraint); });
  flipsLeft_ = kMostFlips;
  if (sizeOf(broken_) <= kMostBroken) repair(0, 1);
  swap.misses = index_.met(hash_) ? 0 : swap.misses + 1;
  for (const Lit flip : path_) {
    state_.flip(~flip);
    setLocked(flip.var(), false);
  }
  path_.clear();
  broken_.clear();
  hash_ = hash;
}

void Rotation::repairFrom(Lit flip, int mostFlips, int mostBranchings) {
  flipsLeft_ = mostFlips;
  reachedSet_ = false;
  setLocked(flip.var(), true);
  tryFlip(flip, 0, mostBranchings);
  setLocked(flip.var(), false);
}

// `credit` is the number of P atoms that may still be made true.
void Rotation::tryFlip(Lit lit, int credit, int branchings) {
  const Effect effect = effects_[lit.index()];
  const uint64_t hash = hash_ + hashChange(lit);
  if (effect == Effect::Saving) ++credit;
  if (effect == Effect::Costly && --credit == 0) {
    context_.work.charge(3);
    if (alreadyMet(hash)) return;
  }
  --flipsLeft_;
  const uint64_t hashBefore = std::exchange(hash_, hash);
  const size_t brokenBefore = broken_.size();
  path_.push_back(lit);
  state_.flip(lit, [&](int constraint) { broken_.push_back(constraint); });
  if (isPromising()) repair(credit, branchings);
  state_.flip(~lit);
  path_.pop_back();
  broken_.resize(brokenBefore);
  hash_ = hashBefore;
}

bool Rotation::isPromising() const {
  int count = 0;
  for (const int index : broken_) count += state_.broken(index) ? 1 : 0;
  context_.work.charge(2 + sizeOf(broken_) / 8);
  return path_.size() == 1 ? count <= kMostBrokenAtStart
                           : count <= kMostBroken && path_.size() < kLongestPath;
}

// A small depth-first search. A flip that is the only way to mend a constraint does not count as a branching.
void Rotation::repair(int credit, int branchings) {
  int choices = 0;
  const int chosen = tightestBroken(credit, choices);
  if (chosen < 0) {
    if (credit == 0) keepIfMinimal();
    return;
  }
  if (choices == 0 || (choices > 1 && --branchings < 0)) return;

  const size_t lockedBefore = lockedVariables_.size();
  const auto tryEach = [&](LitSpan lits, bool costly) {
    for (const Lit lit : lits) {
      if (flipsLeft_ <= 0 ||
          (credit == 0 && index_.met(hash_) && effects_[path_[0].index()] != Effect::Fixed))
        return;
      if (barriers_[lit.index()] != (costly ? kCostly : 0) || state_.holds(lit)) continue;
      // It stays locked for its siblings, which then look only at what this branch could not reach.
      setLocked(lit.var(), true);
      lockedVariables_.push_back(lit.var());
      tryFlip(lit, credit, branchings);
    }
  };
  const Constraint constraint = problem_.theory[chosen];
  for (const bool costly : {true, false}) {
    if (costly && credit <= 0) continue;
    if (constraint.escape.exists()) tryEach(LitSpan(&constraint.escape, 1), costly);
    tryEach(constraint.lits, costly);
  }
  for (; lockedVariables_.size() > lockedBefore; lockedVariables_.pop_back())
    setLocked(lockedVariables_.back(), false);
}

// The latest first, since these are the likeliest to have no choice at all.
int Rotation::tightestBroken(int credit, int& choices) const {
  int tightest = -1;
  choices = INT32_MAX;
  for (int at = sizeOf(broken_) - 1; at >= 0 && choices > 0; --at) {
    const int index = broken_[at];
    if (!state_.broken(index)) continue;
    const Constraint constraint = problem_.theory[index];
    int count = 0;
    if (constraint.isClause()) {
      for (const Lit lit : constraint.lits) count += isOpen(lit, credit) ? 1 : 0;
    } else {
      count = constraint.escape.exists() && isOpen(constraint.escape, credit) ? 1 : 0;
      for (const Lit lit : constraint.lits) count += isOpen(lit, credit) && !state_.holds(lit) ? 1 : 0;
    }
    context_.work.charge(1 + sizeOf(constraint.lits) / 8);
    if (count >= choices) continue;
    tightest = index;
    choices = count;
  }
  return tightest;
}

void Rotation::setBarrier(Var var, uint8_t barrier, bool on) {
  for (const Lit lit : {Lit::of(var), ~Lit::of(var)})
    barriers_[lit.index()] = (barriers_[lit.index()] & ~barrier) | (on ? barrier : 0);
}

bool Rotation::alreadyMet(uint64_t hash) {
  const bool met = index_.met(hash);
  reachedSet_ |= met;
  return met;
}

bool Rotation::staysFounded() const {
  const Loops& loops = problem_.loops;
  if (loops.empty() ||
      std::none_of(path_.begin(), path_.end(), [&](Lit flip) { return loops.mentions(flip.var()); }))
    return true;
  context_.work.charge(5 + sizeOf(loops.gates()));
  return !loops.hasHeadCycles() && loops.areFoundedIn(state_.values());
}

bool Rotation::containsSmallerResult() {
  applyToModel(path_, false);
  context_.found.keyOf(model_, key_);
  applyToModel(path_, true);
  context_.work.charge(10 + sizeOf(key_));
  const auto gains = [&](Lit lit) {
    return effects_[lit.index()] == Effect::Costly || effects_[lit.index()] == Effect::Fixed;
  };
  const bool oneGain = std::count_if(path_.begin(), path_.end(), gains) == 1;
  return index_.containsSmallerResult(key_,
                                      oneGain ? *std::find_if(path_.begin(), path_.end(), gains) : Lit());
}

void Rotation::keepIfMinimal() {
  if (alreadyMet(hash_) || !staysFounded()) return;
  index_.meet(hash_);
  if (!certified_ && containsSmallerResult()) return;
  reachedSet_ = true;
  moves_.push_back(
      {sizeOf(flips_), sizeOf(flips_) + sizeOf(path_), awakeBegin_, sizeOf(awake_), 0, Stage::New, deep_});
  flips_.insert(flips_.end(), path_.begin(), path_.end());
}

uint64_t Rotation::hashChange(Lit flip) const {
  const Effect effect = effects_[flip.index()];
  const uint64_t gained = effect == Effect::Costly || effect == Effect::Fixed ? SetIndex::hashOf(flip) : 0;
  const uint64_t lost = effect == Effect::Saving || effect == Effect::Fixed ? SetIndex::hashOf(~flip) : 0;
  return gained - lost;
}

void Rotation::applyToModel(LitSpan flips, bool undo) {
  Lits& members = model_.trueObjective;
  for (const Lit flip : flips) {
    const Lit lit = undo ? ~flip : flip;
    model_.values.set(lit);
    if (effects_[lit.index()] == Effect::Costly)
      members.insert(std::lower_bound(members.begin(), members.end(), lit), lit);
    if (effects_[lit.index()] == Effect::Saving)
      members.erase(std::lower_bound(members.begin(), members.end(), ~lit));
  }
}

void Rotation::take(const Move& move, bool undo) {
  applyToModel(flipsOf(move), undo);
  for (const Lit flip : flipsOf(move)) {
    const Lit lit = undo ? ~flip : flip;
    hash_ += hashChange(lit);
    state_.flip(lit);
  }
}

}  // namespace circlet
