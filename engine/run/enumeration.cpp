#include "run/enumeration.h"

#include "accelerations/accelerator.h"
#include "accelerations/any_order.h"
#include "search/witnesses.h"
#include "simplify/simplifier.h"

namespace circlet {
namespace {

SearchOptions resolved(SearchOptions options, const Problem& source) {
  if (options.witnessLimit == SearchOptions::kDefault) options.witnessLimit = source.defaultWitnessLimit;
  if (options.trace) {
    options.order = Order::BySize;
    options.accelerations = Accelerations::none();
  }
  return options;
}

}  // namespace

Enumeration::Enumeration(const Problem& source, SearchOptions options)
    : source_(source),
      options_(resolved(std::move(options), source)),
      problem_(circumscribe(source, options_.hardened)),
      results_(work_, options_.resultLimit, options_.trace),
      trace_(source, problem_, options_.trace, work_),
      task_(run()) {}

Status Enumeration::advance(int64_t work) {
  if (results_.full()) return Status::Limit;
  work_.grant(work);
  if (task_.advance()) return Status::Complete;
  if (search_ != nullptr) lowerBound_ = search_->lowerBound();
  return results_.full() ? Status::Limit : Status::Running;
}

bool Enumeration::stoppedAtMaxSize() const {
  return lowerBound_ > options_.maxSize || (options_.order == Order::Any && options_.maxSize < INT32_MAX);
}

// Wires the parts together. They live in this coroutine's frame.
Task<> Enumeration::run() {
  const Accelerations& accelerations = options_.accelerations;
  // Correction subsets show the values of Z only when witnesses are asked for.
  const bool showVarying = source_.resultKind == ResultKind::Model || options_.witnessLimit != 1;
  ResultWriter writer(source_, problem_, showVarying, results_, work_);
  std::vector<Var> pinned = writer.inspectedVariables();

  std::optional<Witnesses> witnesses;
  if (options_.witnessLimit != 1 && !problem_.varying.empty()) {
    witnesses.emplace(problem_, trace_, work_);
    co_await witnesses->load();
    // The witness procedure finds the values of Z afresh, so the search is free to lose them.
    std::erase_if(pinned, [&](Var var) { return source_.roles[var] == Role::Vary; });
  }
  Circumscription reduced = witnesses || trace_.enabled() ? problem_ : std::move(problem_);

  Twins twins;
  const Simplifications simplifications{accelerations.blockedClauses, accelerations.elimination,
                                        accelerations.twins};
  co_await simplify(reduced, pinned, simplifications, twins, work_);

  const std::vector<Var> variables = reduced.usedVariables();
  FoundSets found(reduced.fixed);
  Reporter reporter(found, twins, writer, witnesses ? &*witnesses : nullptr, options_.witnessLimit, work_);
  const SearchContext context{reduced, variables, options_, found, reporter, trace_, work_};
  Solver solver(work_);
  Accelerator accelerator(context, solver);
  CoreGuidedSearch search(context, solver, accelerator);
  co_await search.load();

  search_ = &search;
  if (options_.order == Order::BySize) {
    co_await search.run();
  } else {
    co_await searchInAnyOrder(context, search, results_);
  }
  lowerBound_ = search.lowerBound();
  search_ = nullptr;
}

}  // namespace circlet
