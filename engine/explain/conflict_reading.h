// One conflict, with the hard statements that take part in it, ready to be read.
#pragma once

#include <optional>

#include "explain/refutation.h"
#include "work/work.h"

namespace circlet {

struct ConflictReading {
  std::vector<int> set;  // the numbers of a minimal unsatisfiable subset
  Refutation refutation;
};

// A conflict among the soft statements with these numbers; nothing if they can hold together.
Task<std::optional<ConflictReading>> readConflict(const Problem& source, std::vector<int> among,
                                                  std::vector<int> hardened, Work& work);

}  // namespace circlet
