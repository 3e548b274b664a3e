// The methods that the paper names or measures, without any acceleration. Each has a file of its own.
#pragma once

#include <string_view>

#include "methods/workbench.h"

namespace circlet {

Task<> pmres(Workbench& bench);
Task<> groupsOfK(Workbench& bench);
Task<> camus(Workbench& bench);
Task<> optsat(Workbench& bench);
Task<> els(Workbench& bench);
Task<> cld(Workbench& bench);
Task<> lbx(Workbench& bench);

inline Task<> runMethod(std::string_view name, Workbench& bench) {
  if (name == "pmres") return pmres(bench);
  if (name == "k") return groupsOfK(bench);
  if (name == "camus") return camus(bench);
  if (name == "optsat") return optsat(bench);
  if (name == "els") return els(bench);
  if (name == "cld") return cld(bench);
  if (name == "lbx") return lbx(bench);
  assert(name == "one");
  return bench.runAlgorithm1({});
}

}  // namespace circlet
