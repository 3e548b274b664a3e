// What is known of all the results of a problem together.
#pragma once

#include <map>
#include <optional>

#include "diagrams/big_count.h"

namespace circlet {

struct Total {
  // Of a fault tree with probabilities.
  struct TopEvent {
    double probability = 0;
    // Birnbaum's, by atom. Empty if the probability is only an estimate from the cut sets.
    std::vector<double> importances = {};
  };

  struct AtomCount {
    BigCount count;
    bool isOfFalse;  // it counts the results in which the atom is false
  };

  bool isCounted = false;
  std::vector<BigCount> bySize = {};
  // In how many results each member is. One that is in none may be left out.
  std::map<int, BigCount> bySoftNumber = {};
  std::map<int, AtomCount> byAtom = {};
  std::optional<TopEvent> topEvent = {};
};

}  // namespace circlet
