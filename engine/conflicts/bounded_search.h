// The conflicts of a part up to a size, however many larger ones there are.
//
// A conflict meets every correction. So a second solver proposes a minimal set within the size that meets
// those found so far. If that is a conflict it is minimal, since any less misses a correction. If not, it
// grows until only a correction is left out, which it does not meet.
#pragma once

#include "conflicts/part.h"
#include "sat/solver.h"

namespace circlet {

class BoundedSearch {
 public:
  BoundedSearch(const Part& part, Work& work) : part_(part), grower_(work), proposer_(work) {}

  Task<> load();
  // In soft statements. It can only be lowered.
  void limitSize(int size);
  // Nothing if there is no other.
  Task<std::optional<Members>> next();

 private:
  Task<bool> findCorrections(Members kept);

  const Part& part_;
  Solver grower_;
  Solver proposer_;
  int size_ = INT32_MAX;
};

}  // namespace circlet
