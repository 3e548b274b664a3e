#include "accelerations/covers.h"

#include <set>

namespace circlet {
namespace {

// Beyond these the list is unlikely to end, and only takes time and memory from the search.
constexpr int kMostMembersToCover = 512;
constexpr int kMostCovers = 200'000;
constexpr int64_t kMostWorkOnCovers = 30'000'000;
// The first results do not wait for it.
constexpr int kFoundBeforeCovers = 100;

// By literal: its place in the objective, or -1.
std::vector<int> placesIn(const Circumscription& problem) {
  std::vector<int> places(2 * static_cast<size_t>(problem.variableCount), -1);
  for (int place = 0; place < sizeOf(problem.objective); ++place)
    places[problem.objective[place].index()] = place;
  return places;
}

}  // namespace

bool Covers::suit(const Circumscription& problem) {
  if (!problem.fixed.empty() || !problem.loops.empty() || problem.levelCount > 1 ||
      sizeOf(problem.objective) > kMostMembersToCover)
    return false;
  const std::vector<int> places = placesIn(problem);
  const auto isMember = [&](Lit lit) { return places[lit.index()] >= 0; };
  for (const Constraint constraint : problem.theory) {
    if (!constraint.isClause() || !std::all_of(constraint.lits.begin(), constraint.lits.end(), isMember))
      return false;
  }
  return true;
}

Covers::Covers(const SearchContext& context)
    : context_(context), bySize_(context.problem.objective.size() + 1) {
  const std::vector<int> places = placesIn(context.problem);
  std::vector<Members> clauses;
  for (const Constraint constraint : context.problem.theory) {
    Members& clause = clauses.emplace_back();
    for (const Lit lit : constraint.lits) clause.push_back(places[lit.index()]);
  }
  sets_.emplace(sizeOf(context.problem.objective), clauses, std::vector<Members>(), context.work);
}

Task<bool> Covers::goOn() {
  Work& work = context_.work;
  const Lits& members = context_.problem.objective;
  while (sets_ && context_.found.count() >= kFoundBeforeCovers && 3 * spent_ < work.spent()) {
    const int64_t before = work.spent();
    const HittingSets::Step step = sets_->step();
    if (step == HittingSets::Step::Ended) {
      co_await reportTheRest();
      co_return true;
    }
    if (step == HittingSets::Step::Found) {
      Lits set;
      for (int place = 0; place < sizeOf(members); ++place) {
        if (sets_->chosen()[place] != 0) set.push_back(members[place]);
      }
      std::sort(set.begin(), set.end());
      bySize_[set.size()].push_back(std::move(set));
      work.charge(20 + sizeOf(members) / 4);
      ++count_;
    }
    spent_ += work.spent() - before;
    if (count_ > kMostCovers || spent_ > kMostWorkOnCovers) {
      sets_.reset();
      bySize_ = {};
    }
    co_await work.pause();
  }
  co_return false;
}

Task<> Covers::reportTheRest() {
  std::set<Lits> known;
  for (int index = 0; index < context_.found.count(); ++index) {
    known.emplace(context_.found[index].begin(), context_.found[index].end());
    context_.work.charge(40);
    co_await context_.work.pause();
  }
  MinimalModel model(context_.problem.variableCount);
  for (const std::vector<Lits>& sets : bySize_) {
    for (const Lits& set : sets) {
      context_.work.charge(30);
      co_await context_.work.pause();
      if (known.contains(set)) continue;
      for (const Lit member : context_.problem.objective) model.values.set(~member);
      for (const Lit member : set) model.values.set(member);
      model.trueObjective = set;
      co_await context_.reporter.report(model);
    }
  }
}

}  // namespace circlet
