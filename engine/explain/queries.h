// Does a formula hold in all, some or none of the minimal models?
#pragma once

#include "explain/shown_model.h"

namespace circlet {

// The answer is "some" only because these atoms, which no role line names, are fixed.
struct ForgottenVary {
  std::vector<int> atoms;
  bool wouldHold;        // in all minimal models if they varied; otherwise in none
  bool mayBeExceptions;  // they are not asked about, and minimising them would not give that answer
};

// A minimal model for each side that has one.
struct QueryAnswer {
  std::optional<ShownModel> holdsIn;
  std::optional<ShownModel> failsIn;
  std::optional<ForgottenVary> ifVarying;
};

Task<QueryAnswer> answerQuery(const Problem& source, Query query, std::vector<int> hardened, Work& work);

}  // namespace circlet
