#include "diagnosis/prober.h"

#include <numeric>

namespace circlet {
namespace {

constexpr int kCasesInWord = 64;
constexpr int kFaultsInWord = 6;
// With more, trying every value of the faulty gates takes longer than the solver does.
constexpr int kMostFaultsSimulated = 10;

constexpr uint64_t everyCase(bool value) { return value ? ~uint64_t{0} : 0; }

uint64_t outputOf(const Netlist::Node& gate, const std::vector<uint64_t>& values) {
  uint64_t output = everyCase(gate.kind == Netlist::Kind::And);
  for (const int input : gate.inputs) {
    output = gate.kind == Netlist::Kind::And  ? output & values[input]
             : gate.kind == Netlist::Kind::Or ? output | values[input]
                                              : output ^ values[input];
  }
  return gate.negated ? ~output : output;
}

// The values of the `index`-th faulty gate, where each bit of each round tries another combination.
uint64_t combinationsOf(int index, int round) {
  if (index >= kFaultsInWord) return everyCase(((round >> (index - kFaultsInWord)) & 1) != 0);
  return ~uint64_t{0} / ((uint64_t{1} << (1 << index)) + 1);
}

uint8_t oppositeOf(uint8_t possible) { return possible == kEither ? kEither : possible ^ kEither; }

// In Kleene's logic.
uint8_t possibleOutputOf(const Netlist::Node& gate, const Possibilities& values) {
  const uint8_t decisive = gate.kind == Netlist::Kind::And ? kOnlyFalse : kOnlyTrue;
  uint8_t output = oppositeOf(decisive);
  for (const int input : gate.inputs) {
    if (gate.kind != Netlist::Kind::Xor && values[input] == decisive) return decisive;
    if (values[input] == kEither) output = kEither;
    if (values[input] == decisive) output = oppositeOf(output);
  }
  return output;
}

}  // namespace

Prober::Prober(const Circuit& circuit, Work& work)
    : circuit_(circuit), work_(work), values_(circuit.netlist.nodes.size()), solver_(work) {
  for (int index = 0; index < sizeOf(circuit.observations); ++index) {
    if (index % kCasesInWord == 0) packed_.push_back({values_, values_});
    const Word bit = Word{1} << (index % kCasesInWord);
    Packed& cases = packed_.back();
    cases.used |= bit;
    for (int node = 0; node < sizeOf(values_); ++node) {
      const std::optional<bool> value = circuit.observations[index][node];
      cases.known[node] |= value ? bit : 0;
      cases.ones[node] |= value == true ? bit : 0;
      cases.lacksInput |= value || circuit.netlist.nodes[node].isGate() ? 0 : bit;
    }
  }
}

void Prober::markFaulty(Faulty faulty) {
  isFaulty_.assign(values_.size(), 0);
  for (const int number : faulty) isFaulty_[circuit_.gates[number - 1]] = 1;
}

Prober::Word Prober::simulate(const Packed& cases) {
  Word agrees = cases.used;
  for (const int index : circuit_.netlist.order) {
    const Netlist::Node& node = circuit_.netlist.nodes[index];
    if (isFaulty_[index] == 0) values_[index] = node.isGate() ? outputOf(node, values_) : cases.ones[index];
    agrees &= ~(cases.known[index] & (cases.ones[index] ^ values_[index]));
  }
  work_.charge(sizeOf(values_));
  return agrees;
}

Task<Lits> Prober::assumptionsFor(const Measured& measured, Faulty faulty) {
  if (!problem_) co_await solver_.load(problem_.emplace(circumscribe(unmeasuredProblem(circuit_))));
  Lits assumptions = negated(problem_.value().objective);
  for (const int number : faulty) assumptions[number - 1] = problem_.value().objective[number - 1];
  for (int node = 0; node < sizeOf(measured); ++node) {
    if (const std::optional<bool> value = measured[node]) assumptions.push_back(Lit::of(node, *value));
  }
  co_return assumptions;
}

Task<std::vector<int>> Prober::refutations(Faulty faulty) {
  std::vector<int> refuting;
  std::vector<int> doubtful;
  markFaulty(faulty);
  const int tried = std::min(sizeOf(faulty), kMostFaultsSimulated);
  for (int group = 0; group < sizeOf(packed_); ++group) {
    Word open = packed_[group].used;
    for (int combination = 0; combination < 1 << tried && open != 0; ++combination) {
      for (int index = 0; index < sizeOf(faulty); ++index)
        values_[circuit_.gates[faulty[index] - 1]] =
            everyCase(index < tried && ((combination >> index) & 1) != 0);
      open &= ~simulate(packed_[group]);
    }
    co_await work_.pause();
    // The simulation has tried only one value of an input that was not measured.
    const Word unsure = tried < sizeOf(faulty) ? open : packed_[group].lacksInput;
    for (int bit = 0; bit < kCasesInWord; ++bit) {
      if (((open >> bit) & 1) != 0)
        (((unsure >> bit) & 1) != 0 ? doubtful : refuting).push_back(group * kCasesInWord + bit);
    }
  }
  for (size_t next = 0; next < doubtful.size() && refuting.empty(); ++next) {
    const Lits assumptions = co_await assumptionsFor(circuit_.observations[doubtful[next]], faulty);
    solver_.assume(assumptions);
    const Outcome outcome = co_await solver_.solve();
    if (outcome == Outcome::Unsatisfiable) refuting.push_back(doubtful[next]);
  }
  co_return refuting;
}

Task<Possibilities> Prober::valuesIn(const Measured& measured, Faulty faulty) {
  const int count = sizeOf(measured);
  Packed cases{Words(count), Words(count), everyCase(true)};
  bool hasAllInputs = true;
  for (int node = 0; node < count; ++node) {
    cases.known[node] = everyCase(measured[node].has_value());
    cases.ones[node] = everyCase(measured[node] == true);
    hasAllInputs = hasAllInputs && (measured[node] || circuit_.netlist.nodes[node].isGate());
  }
  if (!hasAllInputs || sizeOf(faulty) > kMostFaultsSimulated) {
    std::vector<Var> wires(count);
    std::iota(wires.begin(), wires.end(), 0);
    Lits assumptions = co_await assumptionsFor(measured, faulty);
    co_return co_await possibleValues(solver_, std::move(assumptions), wires, work_);
  }
  markFaulty(faulty);
  Possibilities possible(count, kNeither);
  for (int round = 0; round < 1 << std::max(0, sizeOf(faulty) - kFaultsInWord); ++round) {
    for (int index = 0; index < sizeOf(faulty); ++index)
      values_[circuit_.gates[faulty[index] - 1]] = combinationsOf(index, round);
    const Word agrees = simulate(cases);
    for (int node = 0; node < count; ++node)
      possible[node] |= ((values_[node] & agrees) != 0 ? kOnlyTrue : kNeither) |
                        ((~values_[node] & agrees) != 0 ? kOnlyFalse : kNeither);
  }
  co_await work_.pause();
  co_return possible;
}

Possibilities Prober::predicted(const Measured& measured, Faulty inverted) const {
  std::vector<bool> flips(measured.size());
  for (const int number : inverted) flips[circuit_.gates[number - 1]] = true;
  Possibilities values(measured.size());
  for (const int index : circuit_.netlist.order) {
    const Netlist::Node& node = circuit_.netlist.nodes[index];
    uint8_t value = measured[index] == true ? kOnlyTrue : kOnlyFalse;
    if (!measured[index]) value = kEither;
    if (node.isGate()) value = possibleOutputOf(node, values);
    values[index] = node.negated != flips[index] ? oppositeOf(value) : value;
  }
  return values;
}

}  // namespace circlet
