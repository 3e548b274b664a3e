// A random theory with weights, levels and maximised atoms, and the definition worked out by brute force.
#pragma once

#include "random_theory.h"

namespace circlet::test {

struct RandomPreferences {
  RandomTheory base;  // its minimised atoms are minimised or maximised here
  unsigned maximised = 0;
  // By member: the atoms, and then the soft formulas.
  std::vector<WeightSum> weights;
  std::vector<int> levels;
  int levelCount;
  std::string text;

  explicit RandomPreferences(int seed) : base(seed) {
    Random random(seed + 1'000'000);
    levelCount = random.oneIn(2) ? 1 : random.between(2, 3);
    const Weight unit = random.oneIn(6) ? INT64_MAX / 40 : 1;
    const int heaviest = random.oneIn(2) ? 3 : 39;
    for (int member = 0; member < kMostAtoms + sizeOf(base.soft); ++member) {
      weights.push_back(random.oneIn(6) ? 0 : random.between(1, heaviest) * unit + random.below(2));
      levels.push_back(random.below(levelCount));
    }
    for (int atom = 0; atom < base.atomCount; ++atom) {
      if ((base.minimised >> atom & 1) != 0) {
        maximised |= random.oneIn(4) ? 1U << atom : 0;
        text += ((maximised >> atom & 1) != 0 ? "maximize" : "minimize") + weightText(atom);
      } else {
        text += (base.fixed >> atom & 1) != 0 ? "fix " : "vary ";
      }
      text += atomName(atom) + "\n";
    }
    for (const TabledFormula& formula : base.hard) text += formula.text + "\n";
    for (int index = 0; index < sizeOf(base.soft); ++index)
      text += "soft" + weightText(kMostAtoms + index) + nameOf(kMostAtoms + index) + ": " +
              base.soft[index].text + "\n";
    text += "query " + base.query.text + "\n" + priorityLine();
  }

  unsigned membersOfPoint(Point point) const {
    return ((point.atoms ^ maximised) & base.minimised) | point.dropped << kMostAtoms;
  }
  unsigned inLevel(int level) const {
    unsigned bits = 0;
    for (int member = 0; member < sizeOf(levels); ++member)
      bits |= levels[member] == level ? 1U << member : 0;
    return bits;
  }
  WeightSum weightOf(unsigned members) const {
    WeightSum sum = 0;
    for (const int member : membersOf(members, 0)) sum += weights[member];
    return sum;
  }
  std::vector<WeightSum> costOf(Point point, Order order) const {
    std::vector<WeightSum> cost;
    for (int level = 0; level < levelCount; ++level) {
      const unsigned members = membersOfPoint(point) & inLevel(level);
      cost.push_back(order == Order::ByWeight ? weightOf(members) : std::popcount(members));
    }
    return cost;
  }

  // The level at which `a` beats `b`, if it does.
  std::optional<int> beats(Point a, Point b) const {
    if (((a.atoms ^ b.atoms) & base.fixed) != 0) return std::nullopt;
    for (int level = 0; level < levelCount; ++level) {
      const unsigned inA = membersOfPoint(a) & inLevel(level);
      const unsigned inB = membersOfPoint(b) & inLevel(level);
      if (inA != inB) return (inA & ~inB) == 0 ? std::optional(level) : std::nullopt;
    }
    return std::nullopt;
  }

  std::vector<Point> minimalModels() const {
    const std::vector<Point> all = base.models();
    std::vector<Point> minimal;
    std::copy_if(all.begin(), all.end(), std::back_inserter(minimal), [&](Point point) {
      return std::none_of(all.begin(), all.end(), [&](Point other) { return beats(other, point); });
    });
    return minimal;
  }

 private:
  static std::string nameOf(int member) {
    return member < kMostAtoms ? atomName(member) : "s" + std::to_string(member);
  }
  std::string weightText(int member) const {
    return " [" + std::to_string(static_cast<Weight>(weights[member])) + "] ";
  }

  // The last level is left unnamed, and a pattern that matches nothing keeps an empty one in its place.
  std::string priorityLine() const {
    std::string line;
    const unsigned members = base.minimised | ((1U << base.soft.size()) - 1) << kMostAtoms;
    for (int level = 0; level + 1 < levelCount; ++level) {
      line += level == 0 ? "priority none*" : " > none*";
      for (const int member : membersOf(members & inLevel(level), 0)) line += " " + nameOf(member);
    }
    return line;
  }
};

}  // namespace circlet::test
