// The minimal correction subsets of a part, found by the ordinary search, as far as they are worth the work.
#pragma once

#include "conflicts/part.h"
#include "run/enumeration.h"

namespace circlet {

class CorrectionList {
 public:
  CorrectionList(const Part& part, const Accelerations& enabled, Work& work);

  // Searches on for about so much work. True if the list is complete.
  Task<bool> extend(int64_t budget);
  std::vector<Members>& sets() { return sets_; }

 private:
  Problem problem_;
  Enumeration search_;
  Work& work_;
  std::vector<Members> sets_;
};

}  // namespace circlet
