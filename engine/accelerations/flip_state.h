// A full assignment that knows, at the cost of a variable's occurrences for each flip, which constraints it
// breaks.
#pragma once

#include "logic/circumscription.h"
#include "work/work.h"

namespace circlet {

class FlipState {
 public:
  // Whether every sum fits the 32 bits that keep flips fast.
  static bool suits(const Circumscription& problem);

  // Starts with every variable false.
  FlipState(const Circumscription& problem, Work& work);

  bool holds(Lit lit) const { return values_.holds(lit); }
  const Assignment& values() const { return values_; }
  bool broken(int constraint) const { return surplus_[constraint] < 0; }
  int occurrenceCount(Lit lit) const { return starts_[lit.index() + 1] - starts_[lit.index()]; }

  // How many constraints it would break to make a false literal true.
  int breakCount(Lit lit) const {
    int count = 0;
    for (const Occurrence occurrence : occurrencesOf(~lit))
      count +=
          static_cast<unsigned>(surplus_[occurrence.constraint]) < static_cast<unsigned>(occurrence.weight)
              ? 1
              : 0;
    work_.charge(1 + occurrenceCount(~lit) / 8);
    return count;
  }

  // Makes a false literal true, and calls `onBreak` with each constraint that this breaks.
  template <typename OnBreak>
  void flip(Lit lit, OnBreak onBreak) {
    values_.set(lit);
    for (const Occurrence occurrence : occurrencesOf(lit))
      surplus_[occurrence.constraint] += occurrence.weight;
    for (const Occurrence occurrence : occurrencesOf(~lit)) {
      const int surplus = surplus_[occurrence.constraint] -= occurrence.weight;
      if (surplus < 0 && surplus + occurrence.weight >= 0) onBreak(occurrence.constraint);
    }
    work_.charge(1 + (occurrenceCount(lit) + occurrenceCount(~lit)) / 6);
  }
  void flip(Lit lit) {
    flip(lit, [](int /*constraint*/) {});
  }

 private:
  struct Occurrence {
    int constraint;
    int weight;
  };

  std::span<const Occurrence> occurrencesOf(Lit lit) const {
    return {occurrences_.data() + starts_[lit.index()], static_cast<size_t>(occurrenceCount(lit))};
  }

  Work& work_;
  Assignment values_;
  std::vector<int> starts_;  // by literal
  std::vector<Occurrence> occurrences_;
  std::vector<int> surplus_;  // by constraint: its true literals, less its bound
};

}  // namespace circlet
