#include "run/scouted_selection.h"

#include <set>

#include "run/enumeration.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

constexpr int64_t kLongestList = 200'000;

// Its atoms are P, and then both values of each of R.
Problem problemOf(const Circumscription& whole) {
  Problem problem{.loops = whole.loops, .ofAtoms = whole.preferences, .levelCount = whole.levelCount};
  for (Constraint constraint : whole.theory) {
    constraint.statement = kNoStatement;
    problem.constraints.add(constraint);
  }
  problem.roles.assign(whole.variableCount, Role::Hidden);
  for (const Lit member : whole.objective) {
    problem.roles[member.var()] = member.positive() ? Role::Minimize : Role::Maximize;
    problem.atoms.push_back({"", member});
  }
  for (const Var var : whole.fixed) {
    problem.roles[var] = Role::Fix;
    problem.atoms.insert(problem.atoms.end(), {{"", Lit::of(var)}, {"", Lit::of(var, false)}});
  }
  return problem;
}

}  // namespace

ScoutedSelection::ScoutedSelection(Circumscription whole, Lits decided, const SearchOptions& options,
                                   bool showsMore, Work& work)
    : Selection(std::move(whole), std::move(decided), work),
      work_(work),
      byWeight_(options.order == Order::ByWeight),
      problem_(problemOf(this->whole())),
      start_(work.spent()),
      model_(problem_.variableCount()) {
  Accelerations enabled = options.accelerations;
  // The problem is simplified already.
  enabled.blockedClauses = enabled.elimination = enabled.twins = false;
  if (!showsMore)
    list_ = std::make_unique<Enumeration>(
        problem_, SearchOptions{.resultLimit = kLongestList, .order = Order::Any, .accelerations = enabled});
}

ScoutedSelection::~ScoutedSelection() = default;

Task<bool> ScoutedSelection::admits(const MinimalModel& model) {
  co_await scout();
  co_return co_await Selection::admits(model);
}

// It gets a third of all the work, in slices of one size, so that nothing depends on those of the run.
Task<> ScoutedSelection::scout() {
  constexpr int64_t kSlice = 2'000;
  while (list_ && 3 * list_->workSpent() < work_.spent() - start_) {
    const int64_t before = list_->workSpent();
    const Status status = list_->advance(kSlice);
    work_.charge(list_->workSpent() - before);
    keepThoseThatAgree(list_->results().take());
    complete_ = status == Status::Complete;
    if (status != Status::Running) list_.reset();
    if (status == Status::Limit) agreeing_ = {};
    co_await work_.pause();
  }
}

void ScoutedSelection::keepThoseThatAgree(std::span<const int32_t> words) {
  while (!words.empty()) {
    const auto atoms = words.subspan(Results::kHeaderWords, words[Results::kHeaderWords - 1]);
    words = words.subspan(Results::kHeaderWords + atoms.size());
    Lits set;
    for (const int atom : atoms) set.push_back(problem_.atoms[atom].lit);
    std::sort(set.begin(), set.end());
    takeModel(set);
    if (agrees(model_.values)) agreeing_.push_back(std::move(set));
  }
}

void ScoutedSelection::takeModel(LitSpan set) {
  for (const Lit member : whole().objective) model_.values.set(~member);
  model_.trueObjective.clear();
  for (const Lit lit : set) {
    model_.values.set(lit);
    if (isMember(problem_.roles[lit.var()])) model_.trueObjective.push_back(lit);
  }
  work_.charge(sizeOf(whole().objective) / 8);
}

// The first goes last, where it is taken from.
void ScoutedSelection::putRestInOrder(const FoundSets& found) {
  const auto isBefore = [](LitSpan a, LitSpan b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
  };
  std::set<LitSpan, decltype(isBefore)> reported(isBefore);
  for (int index = 0; index < found.count(); ++index) reported.insert(found[index]);
  const Ranking ranking(whole(), byWeight_);
  std::vector<std::pair<Cost, Lits>> rest;
  for (Lits& set : std::exchange(agreeing_, {})) {
    if (reported.contains(set)) continue;
    takeModel(set);
    ranking.costOf(model_.trueObjective, rest.emplace_back(Cost(), std::move(set)).first);
  }
  stableSort(rest.begin(), rest.end(),
             [](const auto& a, const auto& b) { return isCheaper(b.first, a.first); });
  for (auto& entry : rest) agreeing_.push_back(std::move(entry.second));
}

const MinimalModel* ScoutedSelection::nextOfRest(const FoundSets& found) {
  if (!complete_) return nullptr;
  if (!std::exchange(inOrder_, true)) {
    putRestInOrder(found);
    endSearches();
  }
  if (agreeing_.empty()) return nullptr;
  takeModel(agreeing_.back());
  agreeing_.pop_back();
  return &model_;
}

}  // namespace circlet
