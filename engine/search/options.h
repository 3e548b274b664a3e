#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "logic/decisions.h"

namespace circlet {

enum class Order : uint8_t { BySize, ByWeight, Any };

// None of these changes the set of results. Each has a file of its own that says why it is sound.
struct Accelerations {
  bool blockedClauses = true;
  bool elimination = true;
  bool twins = true;
  bool rotation = true;
  bool deepRotation = true;
  bool swaps = true;
  bool certificates = true;
  bool localSearch = true;
  bool sharedBlocking = true;
  bool supports = true;
  bool knownBounds = true;
  bool impliedCounts = true;
  bool easyCores = true;
  bool strata = true;
  bool sweeps = true;
  bool covers = true;
  bool cores = true;
  bool sideList = true;
  bool relaxation = true;
  bool proofCores = true;

  static Accelerations none();
};

struct AccelerationSwitch {
  std::string_view name;  // in the API
  bool Accelerations::*enabled;
};

inline constexpr std::array kAccelerationSwitches{
    AccelerationSwitch{"blocked-clauses", &Accelerations::blockedClauses},
    AccelerationSwitch{"elimination", &Accelerations::elimination},
    AccelerationSwitch{"twins", &Accelerations::twins},
    AccelerationSwitch{"rotation", &Accelerations::rotation},
    AccelerationSwitch{"deep-rotation", &Accelerations::deepRotation},
    AccelerationSwitch{"swaps", &Accelerations::swaps},
    AccelerationSwitch{"certificates", &Accelerations::certificates},
    AccelerationSwitch{"local-search", &Accelerations::localSearch},
    AccelerationSwitch{"shared-blocking", &Accelerations::sharedBlocking},
    AccelerationSwitch{"supports", &Accelerations::supports},
    AccelerationSwitch{"known-bounds", &Accelerations::knownBounds},
    AccelerationSwitch{"implied-counts", &Accelerations::impliedCounts},
    AccelerationSwitch{"easy-cores", &Accelerations::easyCores},
    AccelerationSwitch{"strata", &Accelerations::strata},
    AccelerationSwitch{"sweeps", &Accelerations::sweeps},
    AccelerationSwitch{"covers", &Accelerations::covers},
    AccelerationSwitch{"cores", &Accelerations::cores},
    AccelerationSwitch{"side-list", &Accelerations::sideList},
    AccelerationSwitch{"relaxation", &Accelerations::relaxation},
    AccelerationSwitch{"proof-cores", &Accelerations::proofCores}};
static_assert(kAccelerationSwitches.size() * sizeof(bool) == sizeof(Accelerations), "each needs a switch");

inline Accelerations Accelerations::none() {
  Accelerations accelerations;
  for (const AccelerationSwitch& row : kAccelerationSwitches) accelerations.*row.enabled = false;
  return accelerations;
}

struct SearchOptions {
  static constexpr int kDefault = -1;

  int64_t resultLimit = 0;      // 0 means all
  int witnessLimit = kDefault;  // 0 means all
  int maxSize = INT32_MAX;
  WeightSum maxWeight = kBeyondAnyWeight;  // in the units of the problem
  Order order = Order::BySize;
  // Only the results that tie with the first. The order must not be Any.
  bool smallest = false;
  // Record each step. Implies no acceleration, but for those inside a SAT call.
  bool trace = false;
  Accelerations accelerations = {};
  std::vector<int> hardened = {};  // numbers of soft statements that count as hard
  // Only the results that agree. A trace still follows the whole problem.
  Decisions decisions = {};
  // One result for all that differ only in the choice among interchangeable members. It shows no varying
  // atom.
  bool grouped = false;
  // One of engine/methods, by name, in place of the accelerated search. Like a trace, it follows the whole
  // problem. If it keeps no order, `order` must say so.
  std::string method = {};
  int groupSize = 2;  // of the method K
  // End the slice at each result.
  bool oneAtATime = false;

  bool asPublished() const { return trace || !method.empty(); }
};

}  // namespace circlet
