#include "accelerations/local_search.h"

#include <array>
#include <cassert>

#include "work/shares.h"

namespace circlet {
namespace {

// Of a flip, by the number of constraints that it breaks.
constexpr std::array<uint32_t, 8> kOdds{4096, 1365, 455, 152, 51, 17, 6, 2};

}  // namespace

bool LocalSearch::suits(const SearchContext& context) {
  return context.options.accelerations.localSearch && !context.isConfined() && context.problem.loops.empty();
}

LocalSearch::LocalSearch(const SearchContext& context)
    : context_(context),
      problem_(context.problem),
      state_(problem_, context.work),
      isMember_(2 * static_cast<size_t>(problem_.variableCount)),
      model_(problem_.variableCount) {
  for (const Lit member : problem_.objective) {
    isMember_[member.index()] = true;
    if (state_.holds(member)) state_.flip(~member);
  }
  for (int index = 0; index < problem_.theory.size(); ++index) {
    if (state_.broken(index)) broken_.push_back(index);
  }
}

const MinimalModel* LocalSearch::find(int size, SetIndex& index, Account& account) {
  const int64_t budget = std::min(account.balance(), shares::kSliceOfInnerRun);
  const Account::Meter meter = account.meter();
  Work& work = context_.work;
  for (const int64_t end = work.spent() + budget; work.spent() < end;) {
    work.charge(6);
    if (!broken_.empty()) step();
    if (sizeOf(broken_) <= size && tryMembers(size, index)) return &model_;
  }
  return nullptr;
}

// Flips a literal of some broken constraint, most likely one that breaks few others.
void LocalSearch::step() {
  const Constraint constraint = problem_.theory[broken_[below(broken_.size())]];
  uint32_t total = 0;
  choices_.clear();
  const auto consider = [&](Lit lit) {
    if (isMember_[lit.index()] || state_.holds(lit)) return;
    total += kOdds[std::min(state_.breakCount(lit), sizeOf(kOdds) - 1)];
    choices_.emplace_back(total, lit);
  };
  for (const Lit lit : constraint.lits) consider(lit);
  if (constraint.escape.exists()) consider(constraint.escape);
  if (total == 0) return;
  const uint32_t drawn = below(total);
  flip(std::find_if(choices_.begin(), choices_.end(), [&](auto choice) {
         return choice.first > drawn;
       })->second);
}

void LocalSearch::flip(Lit lit) {
  state_.flip(lit, [&](int constraint) { broken_.push_back(constraint); });
  std::erase_if(broken_, [&](int constraint) { return !state_.broken(constraint); });
  context_.work.charge(sizeOf(broken_) / 6);
}

// Mends each broken constraint by a member, looks at that model, and takes the members back.
bool LocalSearch::tryMembers(int size, SetIndex& index) {
  Lits& members = model_.trueObjective;
  members.clear();
  bool sound = true;
  for (const int broken : broken_) {
    if (!sound || !state_.broken(broken)) continue;
    Lit chosen;
    uint32_t candidates = 0;
    for (const Lit lit : problem_.theory[broken].lits) {
      if (isMember_[lit.index()] && !state_.holds(lit) && below(++candidates) == 0) chosen = lit;
    }
    if (chosen.exists()) {
      members.push_back(chosen);
      state_.flip(chosen, [&](int /*constraint*/) { sound = false; });
    }
    sound = sound && !state_.broken(broken);
  }
  bool isNew = sound && sizeOf(members) == size;
  if (isNew) {
    std::sort(members.begin(), members.end());
    for (const Var var : problem_.fixed) model_.values.set(state_.values().trueLiteral(var));
    context_.found.keyOf(model_, key_);
    const uint64_t hash = SetIndex::hashOf(key_);
    isNew = !index.met(hash) && !index.containsSmallerResult(key_, Lit());
    context_.work.charge(10 + sizeOf(key_));
  }
  if (isNew) model_.values = state_.values();
  for (const Lit member : members) state_.flip(~member);
  assert(!isNew || problem_.isSatisfiedBy(model_.values));
  return isNew;
}

}  // namespace circlet
