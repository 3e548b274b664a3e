// The minimal unsatisfiable subsets of the soft statements, in no particular order.
//
// They are the minimal hitting sets of the correction subsets, and the other way round. A second solver
// proposes a largest set of statements that contains no known MUS and meets every known MCS. If the set is
// satisfiable, its complement is a new MCS. If not, it shrinks to a new MUS. So MUSes come at once, however
// many MCSes there are. The roles of atoms play no part.
#pragma once

#include "logic/circumscription.h"
#include "results/results.h"
#include "search/options.h"

namespace circlet {

class Twins;

class MusEnumeration {
 public:
  MusEnumeration(const Problem& source, SearchOptions options);
  MusEnumeration(const MusEnumeration&) = delete;
  MusEnumeration& operator=(const MusEnumeration&) = delete;

  Status advance(int64_t work);
  Results& results() { return results_; }
  // Whether a MUS was left out for being larger than the limit on size.
  bool skippedLarger() const { return skippedLarger_; }

 private:
  Task<> run();
  Work::Pause report(LitSpan kept, const Twins& twins);

  SearchOptions options_;
  Circumscription problem_;
  Work work_;
  Results results_;
  bool skippedLarger_ = false;
  Task<> task_;
};

}  // namespace circlet
