// Random theories, each as text and as truth tables, with the definitions worked out by brute force.
// Nothing here uses the engine.
#pragma once

#include <bit>
#include <bitset>
#include <map>

#include "support.h"

namespace circlet::test {

constexpr int kMostAtoms = 7;
using Table = std::bitset<1 << kMostAtoms>;  // by assignment: bit i is atom i

struct TabledFormula {
  std::string text;
  Table table;
};

inline std::string atomName(int atom) { return {static_cast<char>('a' + atom)}; }

class FormulaMaker {
 public:
  FormulaMaker(Random& random, int atomCount) : random_(random), atomCount_(atomCount) {}

  TabledFormula literal() {
    const int atom = random_.below(atomCount_);
    const bool positive = !random_.oneIn(3);
    return {(positive ? "" : "~") + atomName(atom),
            tableOf([&](int bits) { return ((bits >> atom & 1) != 0) == positive; })};
  }

  TabledFormula formula(int depth) {
    if (depth == 0) return literal();
    const int kind = random_.below(12);
    if (kind < 2) return cardinality();
    TabledFormula a = formula(random_.below(depth));
    const TabledFormula b = formula(random_.below(depth));
    const auto joined = [&](const char* sign, const Table& table) {
      return TabledFormula{"(" + a.text + sign + b.text + ")", table};
    };
    switch (kind) {
      case 2:
        return joined(" & ", a.table & b.table);
      case 3:
        return joined(" ^ ", a.table ^ b.table);
      case 4:
        return joined(" -> ", ~a.table | b.table);
      case 5:
        return joined(" <- ", a.table | ~b.table);
      case 6:
        return joined(" <-> ", ~(a.table ^ b.table));
      case 7:
        return {"~(" + a.text + " & " + b.text + " & true)", ~(a.table & b.table)};
      default: {
        const TabledFormula c = literal();
        a = {a.text + " | " + c.text, a.table | c.table};
        return joined(" | ", a.table | b.table);
      }
    }
  }

 private:
  template <typename Holds>
  static Table tableOf(Holds holds) {
    Table table;
    for (int bits = 0; bits < sizeOf(table); ++bits) table[bits] = holds(bits);
    return table;
  }

  TabledFormula cardinality() {
    std::vector<TabledFormula> terms(random_.between(1, 5));
    std::string text;
    for (TabledFormula& term : terms) {
      term = literal();
      text += (text.empty() ? "(" : " + ") + term.text;
    }
    const int bound = random_.below(sizeOf(terms) + 1) + (random_.oneIn(20) ? 1 : 0);
    const int comparison = random_.below(6);
    const std::array signs{" >= ", " >= ", " <= ", " = ", " > ", " < "};
    return {text + signs[comparison] + std::to_string(bound) + ")", tableOf([&](int bits) {
              const auto sum = std::count_if(terms.begin(), terms.end(),
                                             [&](const TabledFormula& term) { return term.table[bits]; });
              return std::array{sum >= bound, sum >= bound, sum <= bound,
                                sum == bound, sum > bound,  sum < bound}[comparison];
            })};
  }

  Random& random_;
  int atomCount_;
};

// An assignment, with the soft formulas that it breaks.
struct Point {
  unsigned atoms;
  unsigned dropped;
};

struct RandomTheory {
  int atomCount;
  unsigned minimised = 0;
  unsigned fixed = 0;
  std::vector<TabledFormula> hard;  // the first statements
  std::vector<TabledFormula> soft;  // the next
  TabledFormula query;
  std::string text;

  explicit RandomTheory(int seed) {
    Random random(seed);
    atomCount = random.between(2, kMostAtoms);
    FormulaMaker maker(random, atomCount);
    const bool withSoft = random.oneIn(3);
    const bool withFixed = random.oneIn(2);
    for (int atom = 0; atom < atomCount; ++atom) {
      const bool minimise = withSoft ? random.oneIn(8) : !random.oneIn(3);
      const bool fix = !minimise && withFixed && random.oneIn(2);
      minimised |= minimise ? 1U << atom : 0;
      fixed |= fix ? 1U << atom : 0;
      text += std::array{"vary ", "minimize ", "fix "}[(minimise ? 1 : 0) + (fix ? 2 : 0)] + atomName(atom) +
              "\n";
    }
    hard.resize(random.between(0, withSoft ? 2 : 5));
    soft.resize(withSoft ? random.between(1, 8) : 0);
    for (TabledFormula& formula : hard) text += (formula = maker.formula(random.between(1, 3))).text + "\n";
    for (TabledFormula& formula : soft)
      text += "soft " + (formula = maker.formula(random.between(0, 2))).text + "\n";
    query = maker.formula(random.between(0, 2));
    text += "query " + query.text + "\n";
  }

  unsigned varying() const { return ((1U << atomCount) - 1) & ~minimised & ~fixed; }
  int sizeOfPoint(Point point) const {
    return std::popcount(point.atoms & minimised) + std::popcount(point.dropped);
  }

  std::vector<Point> models() const {
    std::vector<Point> points;
    for (unsigned bits = 0; bits < 1U << atomCount; ++bits) {
      if (!std::all_of(hard.begin(), hard.end(),
                       [&](const TabledFormula& formula) { return formula.table[bits]; }))
        continue;
      unsigned dropped = 0;
      for (size_t index = 0; index < soft.size(); ++index)
        dropped |= soft[index].table[bits] ? 0 : 1U << index;
      points.push_back({bits, dropped});
    }
    return points;
  }

  bool beats(Point a, Point b) const {
    return ((a.atoms ^ b.atoms) & fixed) == 0 && (a.atoms & ~b.atoms & minimised) == 0 &&
           (a.dropped & ~b.dropped) == 0 && sizeOfPoint(a) < sizeOfPoint(b);
  }

  std::vector<Point> minimalModels() const {
    const std::vector<Point> all = models();
    std::vector<Point> minimal;
    std::copy_if(all.begin(), all.end(), std::back_inserter(minimal), [&](Point point) {
      return std::none_of(all.begin(), all.end(), [&](Point other) { return beats(other, point); });
    });
    return minimal;
  }
};

inline unsigned bitsOf(const std::vector<std::string>& atoms) {
  unsigned bits = 0;
  for (const std::string& atom : atoms) bits |= 1U << (atom[0] - 'a');
  return bits;
}

// Members that are numbered from `first`.
inline unsigned bitsOf(const std::vector<int>& members, int first) {
  unsigned bits = 0;
  for (const int member : members) bits |= 1U << (member - first);
  return bits;
}

inline std::vector<int> membersOf(unsigned bits, int first) {
  std::vector<int> members;
  for (int bit = 0; bit < 32; ++bit) {
    if ((bits >> bit & 1) != 0) members.push_back(bit + first);
  }
  return members;
}

struct MethodTraits {
  const char* name;
  Order order;
  bool takesPriorities;
};

constexpr std::array<MethodTraits, 8> kMethods{{{"one", Order::BySize, true},
                                                {"pmres", Order::BySize, true},
                                                {"k", Order::BySize, true},
                                                {"camus", Order::BySize, false},
                                                {"optsat", Order::Any, true},
                                                {"els", Order::Any, false},
                                                {"cld", Order::Any, false},
                                                {"lbx", Order::Any, false}}};

// All accelerations, none, each alone, and all but each.
inline std::vector<Accelerations> accelerationMixes() {
  std::vector<Accelerations> mixes{{}, Accelerations::none()};
  for (const AccelerationSwitch& row : kAccelerationSwitches) {
    mixes.emplace_back().*row.enabled = false;
    mixes.emplace_back(Accelerations::none()).*row.enabled = true;
  }
  return mixes;
}

}  // namespace circlet::test
