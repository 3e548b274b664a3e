// Does a formula hold in all, some or none of the minimal models?
#pragma once

#include "explain/shown_model.h"

namespace circlet {

// A minimal model for each side that has one.
struct QueryAnswer {
  std::optional<ShownModel> holdsIn;
  std::optional<ShownModel> failsIn;
};

Task<QueryAnswer> answerQuery(const Problem& source, Query query, std::vector<int> hardened, Work& work);

}  // namespace circlet
