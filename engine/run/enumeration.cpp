#include "run/enumeration.h"

#include <algorithm>
#include <map>

#include "accelerations/accelerator.h"
#include "accelerations/any_order.h"
#include "accelerations/side_list.h"
#include "accelerations/sweeps.h"
#include "logic/capacity.h"
#include "methods/methods.h"
#include "results/reporter.h"
#include "search/selection.h"
#include "search/witnesses.h"
#include "simplify/simplifier.h"
#include "work/scheduler.h"

namespace circlet {
namespace {

SearchOptions resolved(SearchOptions options, const Problem& source) {
  if (options.grouped) options.witnessLimit = 1;
  if (options.witnessLimit == SearchOptions::kDefault) options.witnessLimit = source.defaultWitnessLimit;
  if (options.asPublished()) {
    if (options.method.empty() && options.order == Order::Any) options.order = Order::BySize;
    const Accelerations asked = std::exchange(options.accelerations, Accelerations::none());
    // What happens inside a SAT call is no part of a published method.
    options.accelerations.relaxation = asked.relaxation;
    options.accelerations.proofCores = asked.proofCores;
    return options;
  }
  // To keep a soft statement of the first level is to make it hard, and that leaves more to simplify.
  for (const Decision& decision : options.decisions) {
    if (decision.softNumber >= 0 && !decision.included && source.ofSoft.levelOf(decision.softNumber) == 0)
      options.hardened.push_back(decision.softNumber);
  }
  return options;
}

Circumscription circumscriptionFor(const Problem& source, const SearchOptions& options) {
  Circumscription problem = circumscribe(source, options.hardened);
  if (options.order != Order::ByWeight && options.maxWeight == kBeyondAnyWeight)
    problem.preferences.forgetWeights();
  return problem;
}

// By variable: a selector's number, or -1 less the index of a minimised atom. 0 if a result would not have
// just that one name for it, and for the atoms of a correction subset.
std::vector<int> keysOfMembers(const Problem& source, const Circumscription& problem) {
  std::vector<int> keys(problem.variableCount);
  std::vector<bool> named(problem.variableCount);
  for (const Selector& selector : problem.selectors) keys[selector.dropped.var()] = selector.number;
  for (int index = 0; index < sizeOf(source.atoms); ++index) {
    const Lit lit = source.atoms[index].lit;
    const bool isPlain = source.roles[lit.var()] == Role::Minimize && lit.positive() && !named[lit.var()] &&
                         problem.selectors.empty();
    keys[lit.var()] = isPlain ? ~index : 0;
    named[lit.var()] = true;
  }
  return keys;
}

}  // namespace

Enumeration::Enumeration(const Problem& source, SearchOptions options)
    : source_(source),
      options_(resolved(std::move(options), source)),
      problem_(circumscriptionFor(source, options_)),
      results_(work_, options_.resultLimit, options_.trace || options_.oneAtATime),
      trace_(source, problem_, options_.trace, work_, options_.order == Order::ByWeight),
      task_(run()) {}

Status Enumeration::advance(int64_t work) {
  if (results_.full()) return Status::Limit;
  work_.grant(work);
  if (task_.advance()) return Status::Complete;
  if (search_ != nullptr) noteBounds();
  if (search_ != nullptr &&
      reporter_->isPastTies(options_.order == Order::ByWeight ? weightBound_ : lowerBound_))
    return Status::Complete;
  return results_.full() ? Status::Limit : Status::Running;
}

void Enumeration::noteBounds() {
  lowerBound_ = std::max(lowerBound_, search_->leastSize());
  if (options_.order == Order::ByWeight) weightBound_ = reporter_->weightBound();
  if (bench_ != nullptr) effort_ = bench_->effort();
  sizeLimited_ |= reporter_->skippedLarger();
  weightLimited_ |= reporter_->skippedHeavier();
}

// The search stops by itself at the limit on what its order goes by. The other limit becomes a constraint:
// all that beats a model within it is within it too. With priorities that is not so, and results can only be
// filtered.
void Enumeration::imposeLimits(Circumscription& problem) {
  if (problem.levelCount > 1 || options_.trace) return;
  const Lits& members = problem.objective;
  const bool stopsAtSize =
      options_.order == Order::BySize || (options_.order == Order::Any && options_.method.empty());
  if (!stopsAtSize && options_.maxSize < sizeOf(members)) {
    problem.theory.add({.lits = negated(members), .bound = sizeOf(members) - options_.maxSize});
    sizeLimited_ = true;
  }
  if (options_.order != Order::ByWeight && options_.maxWeight < problem.weightOf(members)) {
    std::vector<WeightSum> weights;
    for (const Lit member : members) weights.push_back(problem.weightOf(member));
    addCapacity(problem.theory, members, weights, options_.maxWeight);
    weightLimited_ = true;
  }
}

// A search that does not go by weight has twins of any weights. But a group is shown with one, so a ring
// gives a group for each weight, and their first members stay twins.
void Enumeration::groupTwins(Twins& twins, const Circumscription& problem) {
  const std::vector<int> keys = keysOfMembers(source_, problem);
  for (const Lit first : problem.objective) {
    const Lits ring = twins.ringOf(first);
    if (ring.size() == 1 ||
        std::any_of(ring.begin(), ring.end(), [&](Lit lit) { return keys[lit.var()] == 0; }))
      continue;
    std::map<std::pair<WeightSum, bool>, std::vector<int>> groups;
    Lits standIns;
    for (const Lit twin : ring) {
      const int key = keys[twin.var()];
      std::vector<int>& group =
          groups[{key > 0 ? source_.ofSoft.weightOf(key) : source_.ofAtoms.weightOf(twin.var()), key > 0}];
      if (group.empty()) standIns.push_back(twin);
      group.push_back(key);
    }
    twins.narrow(ring, standIns);
    for (auto& [weight, group] : groups) {
      if (group.size() > 1) twins_.push_back(std::move(group));
    }
  }
}

// Wires the parts together. They live in this coroutine's frame.
Task<> Enumeration::run() {
  const std::optional<Lits> decided = literalsOf(options_.decisions, source_, problem_);
  if (!decided) co_return;
  const Accelerations& accelerations = options_.accelerations;
  // Correction subsets show the values of Z only when witnesses are asked for.
  const bool showVarying =
      (source_.resultKind == ResultKind::Model && !options_.grouped) || options_.witnessLimit != 1;
  ResultWriter writer(source_, problem_, showVarying, results_, work_);
  std::vector<Var> pinned = writer.inspectedVariables();

  std::optional<Witnesses> witnesses;
  if (options_.witnessLimit != 1 && !problem_.varying.empty()) {
    witnesses.emplace(problem_, trace_, work_);
    co_await witnesses->load();
    // The witness procedure finds the values of Z afresh, so the search is free to lose them.
    std::erase_if(pinned, [&](Var var) { return source_.roles[var] == Role::Vary; });
  }
  for (const Lit lit : *decided) pinned.push_back(lit.var());
  Circumscription reduced = witnesses || trace_.enabled() ? problem_ : std::move(problem_);

  Twins twins;
  const Simplifications simplifications{accelerations.blockedClauses, accelerations.elimination,
                                        accelerations.twins};
  co_await simplify(reduced, pinned, simplifications, twins, work_);
  if (options_.grouped) groupTwins(twins, reduced);

  std::optional<Selection> selection;
  if (!decided->empty() && !options_.asPublished()) {
    Circumscription whole = reduced;
    if (confine(reduced, *decided)) selection.emplace(std::move(whole), *decided, work_);
  }
  imposeLimits(reduced);

  const std::vector<Var> variables = reduced.usedVariables();
  const Ranking ranking(reduced, options_.order == Order::ByWeight);
  FoundSets found(reduced.fixed);
  std::optional<WeightSum> tie;
  if (options_.smallest) tie = source_.hasProbabilities && ranking.byWeight() ? kSameProbability : 0;
  Reporter reporter(reduced, ranking, found, twins, writer, witnesses ? &*witnesses : nullptr,
                    {options_.witnessLimit, options_.maxSize, options_.maxWeight, *decided, tie}, work_);
  if (selection) reporter.screenWith(*selection);
  const SearchContext context{reduced,  selection ? selection->whole() : reduced,
                              *decided, variables,
                              ranking,  options_,
                              found,    reporter,
                              trace_,   work_};
  reporter_ = &reporter;
  if (options_.method.empty()) {
    co_await searchWithAccelerations(context, std::move(pinned));
  } else {
    co_await searchByMethod(context);
  }
}

Task<> Enumeration::searchByMethod(const SearchContext& context) {
  Workbench bench(context);
  search_ = bench_ = &bench;
  co_await runMethod(options_.method, bench);
  co_await finish(context);
}

Task<> Enumeration::searchWithAccelerations(const SearchContext& context, std::vector<Var> shown) {
  Solver solver(work_);
  Accelerator accelerator(context, solver);
  CoreGuidedSearch search(context, solver, accelerator);
  search_ = &search;
  if (options_.order == Order::Any) sizeLimited_ = options_.maxSize < INT32_MAX;
  const bool sweeps = options_.accelerations.sweeps && suitsSweeps(context);
  Task<> main = options_.order == Order::Any ? searchInAnyOrder(context, search)
                : sweeps                     ? into(weightLimited_, searchWithSweeps(context, search, solver))
                                             : search.run();
  co_await searchWithSideList(std::move(main), context, std::move(shown));
  co_await finish(context);
}

Task<> Enumeration::finish(const SearchContext& context) {
  (context.ranking.byWeight() ? weightLimited_ : sizeLimited_) |= search_->beyondLimit();
  const WeightSum lastBound = reporter_->weightBound();
  co_await reporter_->finish();
  noteBounds();
  weightBound_ = std::min(weightBound_, lastBound);
  search_ = nullptr;
}

}  // namespace circlet
