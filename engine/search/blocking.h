// Line 6 of Algorithm 1: a blocking clause for each model found, against it and everything above it.
#pragma once

#include <map>

#include "search/level_blocking.h"
#include "search/search_context.h"
#include "search/shortcuts.h"

namespace circlet {

class Blocking {
 public:
  Blocking(Solver& solver, const SearchContext& context, Shortcuts& shortcuts)
      : solver_(solver),
        found_(context.found),
        shortcuts_(shortcuts),
        work_(context.work),
        levels_(solver, context.problem) {}

  // Blocks the models found so far, up to a size. Larger ones wait, and are then blocked together.
  Task<> catchUp(int maxSize = INT32_MAX) {
    for (; seen_ < found_.count(); ++seen_) waiting_[found_.sizeAt(seen_)].push_back(seen_);
    std::vector<int> sets;
    for (; !waiting_.empty() && waiting_.begin()->first <= maxSize; waiting_.erase(waiting_.begin())) {
      sets.insert(sets.end(), waiting_.begin()->second.begin(), waiting_.begin()->second.end());
    }
    for (const int index : sets) levels_.block(found_[index]);
    if (!sets.empty()) {
      const bool blocked = co_await shortcuts_.blockTogether(sets);
      if (blocked) co_return;
    }
    for (const int index : sets) {
      solver_.addClause(negated(found_[index]));
      co_await work_.pause();
    }
  }

  // False if another search has found the solver's model since the last catchUp().
  bool isNew(const MinimalModel& model) const {
    Lits set;
    if (seen_ < found_.count()) found_.keyOf(model, set);
    for (int index = seen_; index < found_.count(); ++index) {
      if (std::equal(set.begin(), set.end(), found_[index].begin(), found_[index].end())) return false;
    }
    return true;
  }

  // One for each model, however they were shared, and those of the levels.
  int64_t clauseCount() const { return seen_ + levels_.clauseCount(); }

 private:
  Solver& solver_;
  const FoundSets& found_;
  Shortcuts& shortcuts_;
  Work& work_;
  LevelBlocking levels_;
  int seen_ = 0;
  std::map<int, std::vector<int>> waiting_;  // by size
};

}  // namespace circlet
