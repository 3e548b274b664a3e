// What a circuit can do when some of its gates may give any value. Most is settled by simulating 64 cases at
// a time, and the rest by a solver with one copy of the circuit.
#pragma once

#include "diagnosis/possible_values.h"
#include "gates/circuit.h"

namespace circlet {

class Prober {
 public:
  // The soft numbers of gates.
  using Faulty = std::span<const int>;

  // The circuit must outlive it.
  Prober(const Circuit& circuit, Work& work);

  // Observations that these faults cannot explain: all that simulation shows, or else one. Empty if there is
  // none.
  Task<std::vector<int>> refutations(Faulty faulty);
  // By node. All are kNeither if the faults cannot explain it.
  Task<Possibilities> valuesIn(const Measured& measured, Faulty faulty);
  // By node: what the measured inputs alone give, if just these gates give the opposite of what they should.
  Possibilities predicted(const Measured& measured, Faulty inverted) const;

 private:
  using Word = uint64_t;
  using Words = std::vector<Word>;  // by node

  // Up to 64 observations, a bit each.
  struct Packed {
    Words ones;
    Words known;
    Word used = 0;
    Word lacksInput = 0;
  };

  // Gives the cases that agree with what is known. A faulty gate has its value in `values_` already.
  Word simulate(const Packed& cases);
  void markFaulty(Faulty faulty);
  Task<Lits> assumptionsFor(const Measured& measured, Faulty faulty);

  const Circuit& circuit_;
  Work& work_;
  std::vector<Packed> packed_;
  Words values_;
  std::vector<uint8_t> isFaulty_;
  std::optional<Circumscription> problem_;  // once the solver is needed
  Solver solver_;
};

}  // namespace circlet
