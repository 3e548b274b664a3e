// All conflicts of a part, by regions.
//
// The conflicts within a set of members are the minimal hitting sets of its correction subsets. The whole
// part may have too many of those, but one conflict and a few more members have few. So a region starts as
// one conflict, and grows by the fewest members that make a new one. Each step tends to add some corrections
// and to multiply the conflicts, which then cost no SAT call.
//
// It looks for those members within a scope: the members nearest to the first conflict. Calls on a few are
// cheap, and seldom hard. When a scope has little more to give it is doubled, until it is the whole part.
#pragma once

#include "conflicts/chain.h"
#include "conflicts/checker.h"
#include "conflicts/conflict_writer.h"
#include "conflicts/explored.h"
#include "search/model_list.h"
#include "work/account.h"
#include "work/scheduler.h"

namespace circlet {

class RegionSearch {
 public:
  // The origins of the part are soft numbers, and `first` is a minimal conflict.
  RegionSearch(const Part& part, const Members& first, const Accelerations& enabled, ConflictWriter& writer,
               Work& work);

  // Writes every conflict but the first.
  Task<> run();

 private:
  // A part's minimal correction subsets, found by the ordinary search as far as they are worth the work.
  struct CorrectionList {
    ModelList list;
    Strand search;

    CorrectionList(const Part& part, const Accelerations& enabled, Work& work);
    std::vector<Members> setsFrom(int first) const;
  };

  struct Scope {
    Part part;  // the first so many members, under the same numbers
    Checker checker;
    std::optional<CorrectionList> corrections;
    Account forCorrections;
    int64_t lastTry = 0;  // the work lost on their hitting sets
    Account patience;

    Scope(Part members, const Accelerations& enabled, Work& work);
  };

  enum class Yield : uint8_t { Nothing, Something, Everything };

  Task<> search(Scope& scope);
  Task<Yield> takeStep(Scope& scope);
  Task<> takeConflict(Scope& scope, const Members& proposal, int64_t proposedAt);
  Task<> grow(const Scope& scope);
  Task<bool> listCorrections(Scope& scope);
  Task<bool> enter(const Region& region, int64_t budget);

  Part part_;
  const Accelerations& enabled_;
  ConflictWriter& writer_;
  Work& work_;
  Explored explored_;
  Chain chain_;
};

}  // namespace circlet
