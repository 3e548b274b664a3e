// Minimal models that were found before their turn. They are shown when the lower bound reaches them.
#pragma once

#include <map>

#include "logic/ranking.h"
#include "sets/minimal_model.h"

namespace circlet {

class WaitingModels {
 public:
  // Only the values of P and of the `kept` variables are remembered.
  WaitingModels(std::vector<Var> kept, int variableCount) : kept_(std::move(kept)), taken_(variableCount) {}

  int count() const { return sizeOf(models_); }
  const Cost& leastCost() const { return models_.begin()->first; }

  void add(const Cost& cost, const MinimalModel& model) {
    Entry& entry = models_.emplace(cost, Entry{model.trueObjective, {}})->second;
    for (const Var var : kept_) entry.values.push_back(model.values.holds(Lit::of(var)));
  }

  // Valid until the next call.
  const MinimalModel& takeCheapest() {
    Entry& entry = models_.begin()->second;
    taken_.trueObjective = std::move(entry.members);
    for (int index = 0; index < sizeOf(kept_); ++index)
      taken_.values.set(Lit::of(kept_[index], entry.values[index]));
    models_.erase(models_.begin());
    return taken_;
  }

 private:
  struct Entry {
    Lits members;
    std::vector<bool> values;
  };

  std::vector<Var> kept_;
  std::multimap<Cost, Entry, decltype(&isCheaper)> models_{&isCheaper};
  MinimalModel taken_;
};

}  // namespace circlet
