// The bindings of one quantifier's variables, one after the other, the first variable changing slowest.
#pragma once

#include <functional>

#include "language/expansion/matches.h"

namespace circlet::expansion {

class Bindings {
 public:
  // `decide` gives the truth of a part of the condition.
  Bindings(const syntax::Binders& binders, Evaluator& evaluator, std::function<Truth(int)> decide);

  // Calls `visit` under each binding, until it returns false. False if a set or the condition has an error.
  template <typename Visit>
  bool forEach(Visit visit) {
    begin();
    while (next() && visit()) {
    }
    evaluator_.bound().resize(outside_);
    return !failed_;
  }

  // For warnings, over all calls so far.
  bool hadInstance() const { return hadInstance_; }
  // The first step whose set never had a member.
  std::optional<int> alwaysEmptyStep() const;

 private:
  struct Step {
    std::vector<int> checks = {};  // the conjuncts that have their variables once this step has
    std::vector<Matcher> matchers = {};
    bool hadMembers = false;
    bool entered = false;

    const ValueSet* set = nullptr;
    bool narrowed = false;  // to `rows`
    std::vector<ValueSet::Row> rows = {};
    ValueSet::Row next = 0;
    ValueSet::Row end = 0;
    size_t boundBefore = 0;
    bool doubtful = false;  // a check so far had an error
  };

  void begin();
  bool next();
  void enter(int step);
  bool passes(std::span<const int> checks, bool& doubtful);

  const syntax::Binders& binders_;
  Evaluator& evaluator_;
  std::function<Truth(int)> decide_;
  std::vector<int> firstChecks_;  // the conjuncts without these variables
  std::vector<Step> steps_;
  std::vector<ValueSet::Row> found_;
  int step_ = -1;
  size_t outside_ = 0;
  bool doubtful_ = false;
  bool failed_ = false;
  bool hadInstance_ = false;
};

}  // namespace circlet::expansion
