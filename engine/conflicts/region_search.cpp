#include "conflicts/region_search.h"

#include <algorithm>

#include "accelerations/any_order.h"
#include "accelerations/side_list.h"
#include "conflicts/neighbourhood.h"
#include "sets/hitting_sets.h"

namespace circlet {
namespace {

constexpr int kSmallestScope = 64;
constexpr int kMostNotedSingly = 10'000;

// It grows without bound, so no proposal is postponed for ever.
int64_t budgetForCall(const Part& part, const Work& work) {
  return shares::kLeastProposal + shares::kProposalForAConstraint * part.problem.theory.size() +
         work.spent() / shares::kProposal;
}

// Each soft number of the region with its group, ascending.
std::vector<std::pair<int, int>> numbersOf(const Region& region, const Part& part) {
  std::vector<std::pair<int, int>> numbers;
  for (int group = 0; group < sizeOf(region.groups); ++group) {
    for (const int number : part.originsOf(region.groups[group])) numbers.emplace_back(number, group);
  }
  std::sort(numbers.begin(), numbers.end());
  return numbers;
}

}  // namespace

RegionSearch::CorrectionList::CorrectionList(const Part& part, const Accelerations& enabled, Work& work)
    : list(part.problem, enabled, {}, work),
      search(searchWithSideList(listBySize(list.context()), list.context(), {}), work) {}

std::vector<Members> RegionSearch::CorrectionList::setsFrom(int first) const {
  std::vector<Members> sets;
  for (int index = first; index < list.sets().count(); ++index) sets.push_back(membersIn(list.sets()[index]));
  return sets;
}

RegionSearch::Scope::Scope(Part members, const Accelerations& enabled, Work& work)
    : part(std::move(members)),
      checker(part, enabled, work),
      forCorrections(work),
      patience(work, shares::kPatienceWithScope + 100 * static_cast<int64_t>(part.problem.theory.size())) {}

RegionSearch::RegionSearch(const Part& part, const Members& first, const Accelerations& enabled,
                           ConflictWriter& writer, Work& work)
    : part_(nearestFirst(part, first, work)),
      enabled_(enabled),
      writer_(writer),
      work_(work),
      explored_(work),
      chain_(firstMembers(sizeOf(first)), work) {}

Task<> RegionSearch::run() {
  int count = sizeOf(chain_.region());
  explored_.widenTo(count);
  explored_.addConflict(chain_.region());
  while (count < part_.memberCount()) {
    count = 2 * count + kSmallestScope;
    if (count > part_.memberCount() / 3 * 2) count = part_.memberCount();
    explored_.widenTo(count);
    Scope scope(partOf(part_, firstMembers(count), {}, work_), enabled_, work_);
    co_await scope.checker.load();
    co_await search(scope);
  }
}

// Until all conflicts of the scope are known, or a wider one promises more. Proposals are a slow way to the
// end, so the scope's own corrections are listed meanwhile, the faster the less the proposals bring.
Task<> RegionSearch::search(Scope& scope) {
  while (scope.patience.inCredit() || scope.part.memberCount() == part_.memberCount()) {
    const int64_t before = work_.spent();
    const Yield yield = co_await takeStep(scope);
    if (yield == Yield::Everything) co_return;
    const int64_t cost = work_.spent() - before;
    scope.patience.add(yield == Yield::Something ? 2 * cost : -2 * cost);
    scope.forCorrections.add(yield == Yield::Something ? cost / shares::kCorrections : cost);
    const bool entered = co_await listCorrections(scope);
    if (entered) co_return;
  }
}

Task<RegionSearch::Yield> RegionSearch::takeStep(Scope& scope) {
  const int64_t before = work_.spent();
  const int64_t budget = budgetForCall(scope.part, work_);
  Outcome proposed = Outcome::Unknown;
  if (!chain_.hasEnoughOffers()) proposed = co_await explored_.propose(budget);
  if (proposed != Outcome::Satisfiable && chain_.hasOffer()) {
    co_await grow(scope);
    co_return Yield::Something;
  }
  if (proposed == Outcome::Unsatisfiable && !explored_.resume()) co_return Yield::Everything;
  if (proposed != Outcome::Satisfiable) co_return Yield::Nothing;

  const Members proposal = explored_.proposal();
  const Outcome checked = co_await scope.checker.check(proposal, budget);
  if (checked == Outcome::Unsatisfiable) {
    co_await takeConflict(scope, proposal, before);
    co_return Yield::Something;
  }
  const Members dropped = without(scope.part.everyMember(), proposal);
  checked == Outcome::Satisfiable ? explored_.addCorrection(dropped) : explored_.postpone(dropped);
  co_return Yield::Nothing;
}

// The checker has just refuted the proposal.
Task<> RegionSearch::takeConflict(Scope& scope, const Members& proposal, int64_t proposedAt) {
  const Members core = scope.checker.core();
  if (chain_.goesOn()) {
    const Members inside = shared(proposal, chain_.region());
    const Members outside = without(core, inside);
    chain_.offer(co_await scope.checker.shrink(outside, inside));
    chain_.notePrice(work_.spent() - proposedAt);
    explored_.postpone(without(chain_.region(), inside));
    co_return;
  }
  const Members none;
  const Members conflict = co_await scope.checker.shrink(core, none);
  explored_.addConflict(conflict);
  explored_.resume();
  chain_.notePrice(work_.spent() - proposedAt);
  chain_.restartFrom(conflict);
  const Members numbers = part_.originsOf(conflict);
  co_await writer_.write(numbers);
}

Task<> RegionSearch::grow(const Scope& scope) {
  Part part = partOf(scope.part, chain_.beginStep(), {}, work_);
  part = co_await simplified(std::move(part), enabled_, work_);
  CorrectionList corrections(part, enabled_, work_);
  const bool complete =
      co_await corrections.search.takeTurn(std::max(shares::kSliceOfInnerRun, chain_.stepBudget()));
  if (!complete) co_return chain_.giveUp(0);
  const Region region{part.origins, corrections.setsFrom(0)};
  co_await enter(region, chain_.stepBudget());
}

// With the work that is owed to it. True if the scope has become a region.
Task<bool> RegionSearch::listCorrections(Scope& scope) {
  if (scope.forCorrections.balance() <= scope.lastTry) co_return false;
  const Account::Meter meter = scope.forCorrections.meter();
  const int64_t before = work_.spent();
  if (!scope.corrections) scope.corrections.emplace(scope.part, enabled_, work_);
  const int known = scope.corrections->list.sets().count();
  const bool complete = co_await scope.corrections->search.takeTurn(scope.forCorrections.balance());
  // Larger ones might be too many for the proposer.
  for (const Members& correction : scope.corrections->setsFrom(known)) {
    if (correction.size() == 1) explored_.addCorrection(correction);
  }
  if (complete) {
    const Region region{scope.part.origins, scope.corrections->setsFrom(0)};
    chain_.beginLeap();
    const bool entered = co_await enter(region, work_.spent() / 2);
    if (entered) co_return true;
    if (scope.lastTry == 0) {
      for (const Members& correction : region.corrections) explored_.addCorrection(correction);
    }
    scope.lastTry = work_.spent() - before;
  }
  co_return false;
}

// Writes those of the region's conflicts that are new. Hitting sets can be far apart. If they come slower
// than proposals would give them, by more than the budget, it notes them one by one and gives false.
Task<bool> RegionSearch::enter(const Region& region, int64_t budget) {
  const std::vector<std::pair<int, int>> candidates = numbersOf(region, part_);
  std::vector<int> numbers(candidates.size());
  HittingSets sets(sizeOf(region.groups), region.corrections, explored_.demandsOn(region), work_);
  std::vector<std::vector<uint8_t>> written;
  int64_t count = 0;
  int64_t deadline = work_.spent() + budget;
  for (auto step = sets.step(); step != HittingSets::Step::Ended; step = sets.step()) {
    if (step == HittingSets::Step::Found) {
      size_t size = 0;
      for (const auto& [number, group] : candidates) {
        numbers[size] = number;
        size += sets.chosen()[group];
      }
      work_.charge(sizeOf(numbers) / 8);
      if (++count <= kMostNotedSingly) written.push_back(sets.chosen());
      deadline += chain_.price();
      co_await writer_.write(std::span(numbers).first(size));
    } else if (work_.spent() > deadline && count <= kMostNotedSingly) {
      for (const auto& chosen : written) explored_.addConflict(region.membersOf(chosen));
      chain_.giveUp(count);
      co_return false;
    }
    co_await work_.pauseOrPassTurn();
  }
  chain_.endStep(region.members(), count);
  // The proposer does far better with conflicts than with corrections, unless they are many more.
  if (count <= std::min(kMostNotedSingly, sizeOf(region.corrections))) {
    for (const auto& chosen : written) explored_.exclude(region.membersOf(chosen));
  } else {
    explored_.exclude(region);
  }
  explored_.remember(region);
  co_return true;
}

}  // namespace circlet
