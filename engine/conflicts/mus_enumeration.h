// The minimal unsatisfiable subsets of the soft statements, in no particular order.
//
// Each component gives one small conflict first, so that a short list shows all the places that are wrong.
// Then each is searched to its end. If only one conflict is wanted, it is the smallest that a short search
// finds. The roles of atoms play no part.
#pragma once

#include "conflicts/components.h"
#include "conflicts/conflict_writer.h"

namespace circlet {

class MusEnumeration {
 public:
  // The problem must outlive the run.
  MusEnumeration(const Problem& source, SearchOptions options);
  MusEnumeration(const MusEnumeration&) = delete;
  MusEnumeration& operator=(const MusEnumeration&) = delete;

  Status advance(int64_t work);
  int64_t workSpent() const { return work_.spent(); }
  Results& results() { return results_; }
  // Whether the limit on size may have kept a MUS out.
  bool skippedLarger() const { return writer_.skippedLarger(); }

 private:
  // A component that has a conflict.
  struct Site {
    const Part* part;
    Members first;
    int64_t work;  // that it took
  };

  Task<> run();
  Task<bool> hardConstraintsConflict(const Part& whole);
  Task<> writeConflictsOf(const Part& whole);
  Task<std::vector<Site>> writeFirstConflicts(Components& components);
  Task<> writeSmallestFirst(std::vector<Members> conflicts);
  Task<> writeOthers(const Site& site);
  Task<> writeWantedSizes(const Part& part, Task<> everySize);
  bool hasSmallEnough() const { return writer_.holdsOne() && work_.spent() > deadline_; }

  const Problem& source_;
  SearchOptions options_;
  Work work_;
  Results results_;
  ConflictWriter writer_;
  int64_t deadline_ = 0;  // for smaller conflicts to be found first
  Task<> task_;
};

}  // namespace circlet
