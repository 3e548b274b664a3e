#include "sets/hitting_sets.h"

#include "random_theory.h"

namespace circlet::test {
namespace {

// Sets of nine members, as bits.
std::vector<unsigned> minimalAmong(const std::vector<unsigned>& sets) {
  std::vector<unsigned> minimal;
  for (const unsigned set : std::set<unsigned>(sets.begin(), sets.end())) {
    const auto isWithin = [&](unsigned other) { return (other & ~set) == 0; };
    if (std::none_of(minimal.begin(), minimal.end(), isWithin)) minimal.push_back(set);
  }
  return minimal;
}

bool meetsAll(unsigned set, const std::vector<unsigned>& others) {
  return std::all_of(others.begin(), others.end(), [&](unsigned other) { return (set & other) != 0; });
}

std::vector<Members> asMembers(const std::vector<unsigned>& sets) {
  std::vector<Members> result;
  result.reserve(sets.size());
  for (const unsigned set : sets) result.push_back(membersOf(set, 0));
  return result;
}

TEST(HittingSets, AgreeWithBruteForce) {
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    std::vector<unsigned> family(random.below(14));
    std::vector<unsigned> demands(random.below(3));
    for (unsigned& set : family) set = random.below(512) & random.below(512);
    for (unsigned& set : demands) set = random.below(512);
    std::vector<unsigned> hitting;
    for (unsigned set = 0; set < 512; ++set) {
      if (meetsAll(set, family)) hitting.push_back(set);
    }
    std::multiset<unsigned> expected;
    for (const unsigned set : minimalAmong(hitting)) {
      if (meetsAll(set, demands)) expected.insert(set);
    }

    Work work;
    HittingSets sets(9, asMembers(family), asMembers(demands), work);
    std::multiset<unsigned> found;
    for (auto step = sets.step(); step != HittingSets::Step::Ended; step = sets.step()) {
      unsigned set = 0;
      for (int member = 0; member < 9; ++member) set |= sets.chosen()[member] << member;
      if (step == HittingSets::Step::Found) found.insert(set);
    }
    ASSERT_EQ(found, expected) << seed;
  }
}

}  // namespace
}  // namespace circlet::test
