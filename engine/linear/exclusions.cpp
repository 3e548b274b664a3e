#include "linear/exclusions.h"

#include <algorithm>

#include "work/stable_sort.h"

namespace circlet {
namespace {

// Past this much work, the clauses that are left stay as they are.
constexpr int64_t kGroupingBudget = 2'000'000;

struct Partner {
  Lit lit;
  bool grouped = false;
  bool operator<(const Partner& other) const { return lit < other.lit; }
  bool operator==(const Partner& other) const { return lit == other.lit; }
};

// Two literals are partners if at least one of them is true.
class Partners {
 public:
  explicit Partners(std::span<const std::array<Lit, 2>> clauses) {
    for (const auto [a, b] : clauses) {
      lists_.resize(std::max(sizeOf(lists_), std::max(a, b).index() + 1));
      lists_[a.index()].push_back({b});
      if (a != b) lists_[b.index()].push_back({a});
    }
    for (std::vector<Partner>& list : lists_) {
      stableSort(list.begin(), list.end());
      list.erase(std::unique(list.begin(), list.end()), list.end());
    }
  }

  int literalCount() const { return sizeOf(lists_); }
  const std::vector<Partner>& of(Lit lit) const { return lists_[lit.index()]; }

  Partner* find(Lit lit, Lit partner) {
    std::vector<Partner>& list = lists_[lit.index()];
    const auto found = std::lower_bound(list.begin(), list.end(), Partner{partner});
    return found != list.end() && found->lit == partner ? &*found : nullptr;
  }

  // Takes in each literal that is a partner of the whole group.
  void widen(Lits& group, Work& work) {
    for (const Partner candidate : of(group[of(group[0]).size() < of(group[1]).size() ? 0 : 1])) {
      const auto fits = [&](Lit member) {
        work.charge(2);
        return member != candidate.lit && find(member, candidate.lit) != nullptr;
      };
      if (std::all_of(group.begin(), group.end(), fits)) group.push_back(candidate.lit);
    }
  }

 private:
  std::vector<std::vector<Partner>> lists_;  // by literal
};

}  // namespace

std::vector<Inequality> groupExclusions(std::span<const std::array<Lit, 2>> clauses, Work& work) {
  Partners partners(clauses);
  work.charge(15 * static_cast<int64_t>(clauses.size()));
  const int64_t deadline = work.spent() + kGroupingBudget;
  std::vector<Inequality> inequalities;
  for (int index = 0; index < partners.literalCount(); ++index) {
    const Lit first = Lit::fromIndex(index);
    for (const Partner& second : partners.of(first)) {
      if (second.grouped) continue;
      Lits group{first, second.lit};
      if (first != second.lit && work.spent() < deadline) partners.widen(group, work);
      for (const Lit a : group) {
        for (const Lit b : group) {
          if (a != b) partners.find(a, b)->grouped = true;
        }
      }
      inequalities.push_back(Inequality::of({.lits = group, .bound = sizeOf(group) - 1}));
    }
  }
  return inequalities;
}

}  // namespace circlet
