#include "work/stable_sort.h"

#include <random>

#include "support.h"

namespace circlet::test {

TEST(StableSort, AgreesWithTheStandardLibrary) {
  const auto byKey = [](const auto& a, const auto& b) { return a.first < b.first; };
  for (int seed = 0; seed < 200; ++seed) {
    std::mt19937 random(seed);
    std::vector<std::pair<unsigned, std::string>> items;
    items.reserve(seed);
    for (int place = 0; place < seed; ++place) items.emplace_back(random() % 9, std::to_string(place));
    auto expected = items;
    std::stable_sort(expected.begin(), expected.end(), byKey);
    stableSort(items.begin(), items.end(), byKey);
    ASSERT_EQ(items, expected) << seed;
  }
}

}  // namespace circlet::test
